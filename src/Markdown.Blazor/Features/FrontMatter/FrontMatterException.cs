using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Ends the reading of front matter. It becomes a diagnostic, and never reaches the user.</summary>
internal sealed class FrontMatterException(string message, int offset) : Exception(message)
{
    private const int LongestParserMessage = 160;

    public int Offset { get; } = offset;

    /// <summary>Whether a limit was passed, which is no slip of the syntax.</summary>
    public bool IsLimit { get; init; }

    public static FrontMatterException TooDeep(int offset) =>
        new("Its values are nested deeper than Limits:MaxDepth allows.", offset) { IsLimit = true };

    public static FrontMatterException RepeatedKey(string key, int offset) => new($"The key {Notice.Quote(key)} appears twice.", offset);

    /// <summary>A parser's message can quote any amount of the source.</summary>
    public static FrontMatterException FromParser(string message, int offset) => new(Notice.Shorten(message, LongestParserMessage), offset);
}
