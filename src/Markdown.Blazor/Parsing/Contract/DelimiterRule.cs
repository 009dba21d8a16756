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

        Marker = marker;
        Element = element;
    }

    /// <summary>Whether a pair holds no spaces or CJK punctuation, and may stand inside a word, as a subscript does.</summary>
    public bool IsTight { get; init; }

    /// <summary>Narrows where a marker may open a pair. Its subject is the marker.</summary>
    public DelimiterTest? CanOpen { get; init; }

    /// <summary>Narrows where a marker may close a pair. Its subject is the marker.</summary>
    public DelimiterTest? CanClose { get; init; }

    /// <summary>
    /// Judges a pair by the text between its markers. If it refuses, the opening marker is text, and so are those before it.
    /// </summary>
    public DelimiterTest? CanPair { get; init; }

    internal string Marker { get; }

    internal char Character => Marker[0];

    internal int Length => Marker.Length;

    internal ElementNode Element { get; }

    internal Construct Construct => Element.Construct;
}
