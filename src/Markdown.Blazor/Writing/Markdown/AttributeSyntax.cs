using System.Buffers;
using System.Globalization;
using System.Text;
using Markdig.Helpers;
using Markdig.Parsers.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Attributes in braces and in tags.</summary>
internal static class AttributeSyntax
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(Characters.AsciiAlphanumerics + "-_");

    public static ImmutableArray<NodeAttribute> Except(this ImmutableArray<NodeAttribute> attributes, params string[] names) =>
        attributes.IsEmpty ? attributes : attributes.RemoveAll(attribute => Array.Exists(names, attribute.Is));

    public static ImmutableArray<NodeAttribute> WithoutClass(this ImmutableArray<NodeAttribute> attributes, string name) =>
    [
        .. from attribute in attributes
           let value = attribute.Is("class") ? AuthoredHead.Without(attribute.Value, other => other == name) : attribute.Value
           where value is not null
           select attribute with { Value = value },
    ];

    /// <summary>Writes <c>{#id .class key=value}</c>, or nothing if there are no attributes.</summary>
    /// <param name="attributes">The attributes.</param>
    /// <param name="opener">The brace, with a colon for the form that follows a block.</param>
    /// <param name="isDirective">Whether a bare name is enough. Elsewhere braces that hold only such names are text.</param>
    public static string InBraces(ImmutableArray<NodeAttribute> attributes, string opener = "{", bool isDirective = false) =>
        attributes.IsEmpty ? "" : $"{opener}{string.Join(' ', attributes.Select(attribute => InBraces(attribute, isDirective)))}}}";

    public static string StartTag(string name, IEnumerable<NodeAttribute> attributes, bool isSelfClosing = false)
    {
        var tag = new StringBuilder("<").Append(name);
        foreach (var attribute in attributes)
        {
            tag.Append(' ').Append(attribute.Name);
            if (attribute.Value.Length > 0 || attribute.Is("alt")) tag.Append('=').Append(Quote(attribute.Value, isHtml: true));
        }

        return tag.Append(isSelfClosing ? " />" : ">").ToString();
    }

    public static string Entity(char c) => c switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '"' => "&quot;",
        '\u00A0' => "&nbsp;",
        _ => string.Create(CultureInfo.InvariantCulture, $"&#{(int)c};"),
    };

    public static bool StartsEntity(string text, int at)
    {
        var slice = new StringSlice(text, at, text.Length - 1);
        return text[at] == '&' && HtmlEntityParser.TryParse(ref slice, out _, out _);
    }

    /// <summary>HTML also takes some entities without their semicolon.</summary>
    public static bool MayStartHtmlEntity(string text, int at) =>
        text[at] == '&' && (at + 1 == text.Length || text[at + 1] == '#' || char.IsAsciiLetter(text[at + 1]));

    private static string InBraces(NodeAttribute attribute, bool isDirective)
    {
        var (name, value) = attribute;
        if (name == "id" && IsPlain(value)) return '#' + value;
        if (name == "class" && value.Split(' ') is var classes && Array.TrueForAll(classes, IsPlain))
            return '.' + string.Join(" .", classes);
        return value.Length == 0 && isDirective ? name : $"{name}={(IsPlain(value) && !isDirective ? value : Quote(value, isHtml: false))}";
    }

    /// <summary>In a value, a name before an equals sign is never an entity.</summary>
    private static bool StartsQueryKey(ReadOnlySpan<char> text) => text[text.CountLeading(Characters.Alphanumerics)..] is ['=', ..];

    private static bool IsPlain(string value) => value.Length > 0 && !value.AsSpan().ContainsAnyExcept(Plain);

    private static string Quote(string value, bool isHtml)
    {
        var quote = value.Contains('"') && !value.Contains('\'') ? '\'' : '"';
        var (text, isBalanced) = (new StringBuilder().Append(quote), CallSyntax.FitsLabel(value));
        for (var i = 0; i < value.Length; i++)
        {
            var c = value[i];
            var isSpecial = c == quote
                || c is '\n' or '\r' or '`'
                || (c is '[' or ']' && !isBalanced)
                || (c == '<' && i + 1 < value.Length && !char.IsWhiteSpace(value[i + 1]))
                || (isHtml ? MayStartHtmlEntity(value, i) && !StartsQueryKey(value.AsSpan(i + 1)) : c == '\\' || StartsEntity(value, i));
            _ = isSpecial ? text.Append(Entity(c)) : text.Append(c);
        }

        return text.Append(quote).ToString();
    }
}
