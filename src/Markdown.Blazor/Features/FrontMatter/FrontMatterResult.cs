namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>What stands between two fences. With neither values nor an error it is not a mapping, and stays content.</summary>
/// <param name="Values">The plain, read-only values in source order.</param>
/// <param name="Error">Why a text that is plainly meant as a mapping cannot be read.</param>
/// <param name="ErrorOffset">Where the error is, counted from the start of the text between the fences.</param>
internal readonly record struct FrontMatterResult(IReadOnlyDictionary<string, object?>? Values, string? Error, int ErrorOffset)
{
    /// <summary>Where each top-level key stands, counted likewise.</summary>
    public IReadOnlyList<(string Key, int Offset)>? Keys { get; init; }

    /// <summary>The slips that were forgiven, with their places.</summary>
    public IReadOnlyList<(string Message, int Offset)>? Warnings { get; init; }
}
