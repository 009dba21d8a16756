using System.Buffers;
using System.Globalization;
using Markdig.Helpers;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Where a link or image points.</summary>
internal readonly record struct LinkTarget
{
    private static readonly SearchValues<char> Unsafe = SearchValues.Create([.. Enumerable.Range(0, '!').Select(code => (char)code), '\\']);

    /// <summary>A browser would drop or reinterpret spaces, control characters and backslashes, so they are encoded.</summary>
    public LinkTarget(string url, string? title)
    {
        Url = url.AsSpan().ContainsAny(Unsafe)
            ? string.Concat(
                url.Select(c => Unsafe.Contains(c) ? string.Create(CultureInfo.InvariantCulture, $"%{(int)c:X2}") : c.ToString()))
            : url;
        Title = string.IsNullOrEmpty(title) ? null : title;
    }

    public string Url { get; }

    public string? Title { get; }

    /// <summary>
    /// Reads the two parts as they stand in the source, with their brackets and quotes. Markdig's scanners leave entities undecoded.
    /// </summary>
    public static LinkTarget FromSource(ReadOnlySpan<char> url, ReadOnlySpan<char> title) =>
        new(
            HtmlHelper.Unescape((url is ['<', .. var inner, '>'] ? inner : url).ToString()),
            title.Length > 2 ? HtmlHelper.Unescape(title[1..^1].ToString()) : null);

    /// <summary>Whether a title, with its delimiters, is one. Markdig lets one in parentheses hold an unescaped parenthesis.</summary>
    public static bool IsTitle(ReadOnlySpan<char> typed)
    {
        for (var at = 1; typed is ['(', ..] && at < typed.Length; at++)
        {
            if (typed[at] == '(') return false;
            if (typed[at] == '\\') at++;
        }

        return true;
    }

    public static ElementNode Autolink(string text, string url, SourceSpan span) =>
        new LinkTarget(url, null).ToLink(Construct.Autolink, span, [new TextNode(text) { Span = span }]);

    public ElementNode ToLink(Construct construct, SourceSpan span, Nodes children = default) =>
        new(HtmlTag.A, construct, span)
        {
            Attributes = Title is null ? [new("href", Url)] : [new("href", Url), new("title", Title)],
            Children = children,
        };

    public ElementNode ToImage(string alt, SourceSpan span) =>
        new(HtmlTag.Img, Construct.Image, span)
        {
            Attributes = Title is null ? [new("src", Url), new("alt", alt)] : [new("src", Url), new("alt", alt), new("title", Title)],
        };
}
