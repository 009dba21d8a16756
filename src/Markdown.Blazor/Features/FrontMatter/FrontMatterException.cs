using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Ends the reading of front matter. It becomes a diagnostic, and never reaches the user.</summary>
internal sealed class FrontMatterException(string message, int offset) : Exception(message)
{
    public int Offset { get; } = offset;

    /// <summary>Whether a limit was passed, which is no slip of the syntax.</summary>
    public bool IsLimit { get; init; }

    public static FrontMatterException TooDeep(int offset) =>
        new("Its values are nested deeper than Limits:MaxDepth allows.", offset) { IsLimit = true };

    public static FrontMatterException RepeatedKey(string key, int offset) => new($"The key {Notice.Quote(key)} appears twice.", offset);
}
