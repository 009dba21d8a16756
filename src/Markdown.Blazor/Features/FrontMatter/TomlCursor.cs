using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>A place in TOML, which moves past what stands between its tokens.</summary>
internal sealed class TomlCursor(string text)
{
    public int Position { get; set; }

    public ReadOnlySpan<char> Rest => text.AsSpan(Position);

    public bool IsAtEnd => Position == text.Length;

    public bool Take(string token)
    {
        var isThere = Rest.StartsWith(token);
        if (isThere) Position += token.Length;
        return isThere;
    }

    public void Expect(string token)
    {
        if (!Take(token)) throw Fault($"'{token}' is missing.");
    }

    public void SkipSpaces() => Position = text.Length - Rest.TrimStart(" \t").Length;

    /// <summary>Passes spaces, comments and line ends.</summary>
    public void SkipLines()
    {
        do SkipComment();
        while (TakeLineEnd());
    }

    public void EndLine()
    {
        SkipComment();
        if (!IsAtEnd && !TakeLineEnd()) throw Fault("A line holds more than one entry.");
    }

    public bool TakeLineEnd() => Take("\n") || Take("\r\n");

    public FrontMatterException Fault(string message) => new(IsAtEnd ? "It ends too early." : message, Position);

    private void SkipComment()
    {
        SkipSpaces();
        if (Rest is ['#', ..]) Position = text.LineEnd(Position);
    }
}
