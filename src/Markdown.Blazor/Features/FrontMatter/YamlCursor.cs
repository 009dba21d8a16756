using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>A place in YAML text whose lines end with a line feed. The end of the text reads as NUL.</summary>
internal sealed class YamlCursor(string text)
{
    private int _lineStart;

    public int At { get; set; }

    public char Current => Peek(0);

    public int Column => At - _lineStart;

    public ReadOnlySpan<char> Rest => text.AsSpan(At);

    /// <summary>What stands before the cursor on its line.</summary>
    public ReadOnlySpan<char> Before => text.AsSpan(_lineStart, Column);

    public bool IsFirstOnLine => !Before.ContainsAnyExcept(' ', '\t');

    public bool IsAtDocumentEnd =>
        At == text.Length || (Column == 0 && (Rest.StartsWith("---") || Rest.StartsWith("...")) && IsSpace(Peek(3)));

    /// <summary>Reading this and setting it later undoes a look ahead.</summary>
    public (int At, int LineStart) Place
    {
        get => (At, _lineStart);
        set => (At, _lineStart) = value;
    }

    public static bool IsSpace(char c) => c is ' ' or '\t' or '\n' or '\0';

    public static bool IsFlowMark(char c) => c is ',' or '[' or ']' or '{' or '}';

    public char Peek(int ahead) => At + ahead < text.Length ? text[At + ahead] : '\0';

    /// <summary>Whether the mark is syntax here, as the dash is in "- a" and is not in "-1".</summary>
    public bool IsAtMark(char mark) => Current == mark && IsSpace(Peek(1));

    public bool Take(char expected)
    {
        if (Current != expected) return false;
        At++;
        if (expected == '\n') _lineStart = At;
        return true;
    }

    public string TakeText(int length) => text[At..(At += length)];

    public string TextFrom(int start) => text[start..At];

    public void SkipBlanks()
    {
        while (Current is ' ' or '\t') At++;
    }

    public void SkipComment()
    {
        SkipBlanks();
        if (Current == '#') SkipToLineEnd();
    }

    public void SkipToLineEnd() => At += Rest.IndexOf('\n') is >= 0 and var end ? end : Rest.Length;

    /// <summary>Skips white space, and returns the number of line ends in it.</summary>
    public int SkipLines()
    {
        var count = 0;
        for (SkipBlanks(); Take('\n'); SkipBlanks()) count++;
        return count;
    }

    public void SkipToToken()
    {
        for (SkipComment(); Take('\n');) SkipComment();
    }

    public FrontMatterException Fault(string message) => new(message, At);

    public FrontMatterException Unexpected() =>
        Fault(IsAtDocumentEnd
            ? "It ends too early."
            : $"{Notice.Quote(Rest[..(char.IsSurrogatePair(Current, Peek(1)) ? 2 : 1)].ToString())} cannot stand here. "
                + "Put quotes around a value that holds it.");
}
