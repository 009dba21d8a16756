namespace MarkdownBlazor;

/// <summary>A marker that pairs around text, as <c>~~</c> does. It flanks like emphasis, and a stream closes it.</summary>
public sealed class DelimiterRule
{
    /// <summary>Creates a rule.</summary>
    /// <param name="marker">One ASCII punctuation character, once or repeated.</param>
    /// <param name="element">What a pair becomes. Each pair gets a copy, with the text as its children.</param>
    public DelimiterRule(string marker, ElementNode element)
    {
        ArgumentException.ThrowIfNullOrEmpty(marker);
        ArgumentNullException.ThrowIfNull(element);
        var isPunctuation = marker[0] is > ' ' and <= '~' && !char.IsAsciiLetterOrDigit(marker[0]);
        if (!isPunctuation || marker.AsSpan().ContainsAnyExcept(marker[0]))
            throw new ArgumentException($"'{marker}' is no marker. Use one punctuation character, once or repeated.", nameof(marker));

        Character = marker[0];
        Length = marker.Length;
        Element = element;
    }

    /// <summary>Whether a pair holds no spaces or CJK punctuation, and may stand inside a word, as a subscript does.</summary>
    public bool IsTight { get; init; }

    internal char Character { get; }

    internal int Length { get; }

    internal ElementNode Element { get; }

    internal Construct Construct => Element.Construct;
}
