namespace MarkdownBlazor;

/// <summary>Ends the reading of front matter. It becomes a diagnostic, and never reaches the user.</summary>
internal sealed class FrontMatterException(string message, int offset, bool isOverLimit = false) : Exception(message)
{
    public int Offset { get; } = offset;

    public bool IsOverLimit { get; } = isOverLimit;

    public static FrontMatterException TooDeep(int offset) => new("Its values are nested deeper than Limits:MaxDepth allows.", offset, isOverLimit: true);

    public static FrontMatterException RepeatedKey(string key, int offset) => new($"The key {Notice.Quote(key)} appears twice.", offset);

    /// <summary>A parser's message can quote any amount of the source, and ours go to logs.</summary>
    public static FrontMatterException FromParser(string message, int offset)
    {
        const int Longest = 160;
        var shown = message.Length <= Longest ? message : message[..(char.IsHighSurrogate(message[Longest - 1]) ? Longest - 1 : Longest)] + "…";
        return new(string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c)), offset);
    }
}
