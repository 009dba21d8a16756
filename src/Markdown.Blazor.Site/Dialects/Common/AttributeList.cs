using System.Text.RegularExpressions;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Reads <c>#id .class key="value" flag</c>. A value with no name is Markdoc's <c>primary</c>.</summary>
internal static partial class AttributeList
{
    public const string Primary = "primary";

    private const int Most = 100;

    /// <param name="text">The list.</param>
    /// <param name="readCode">Gives the value for what is neither a string nor a word, or null if it cannot be read.</param>
    public static ImmutableArray<NodeAttribute> Read(ReadOnlySpan<char> text, Func<string, string?>? readCode = null)
    {
        var attributes = ImmutableArray.CreateBuilder<NodeAttribute>();
        for (text = text.Trim(); !text.IsEmpty; text = text.TrimStart())
        {
            var head = text.Read(Head());
            text = text[(head?.Length ?? 0)..];
            if (head?.Text("sign") is { } sign) attributes.Add(new(sign == "#" ? "id" : "class", head.Text("word")!));
            else if (head?.Text("flag") is { } flag) attributes.Add(new(flag, ""));
            else
            {
                var length = attributes.Count < Most ? MeasureValue(text) : text.Length;
                attributes.Add(ToAttribute(head?.Text("name") ?? Primary, text[..length].ToString(), readCode));
                text = text[length..];
            }
        }
        return attributes.ToImmutable();
    }

    public static string? Find(this ImmutableArray<NodeAttribute> attributes, params string[] names) => names
        .Select(name => attributes.LastOrDefault(attribute => !attribute.IsUnreadable && IsNamed(attribute, name)).Value)
        .FirstOrDefault(value => value is not null);

    private static bool IsNamed(NodeAttribute attribute, string name) => attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static NodeAttribute ToAttribute(string name, string typed, Func<string, string?>? readCode)
    {
        var isWord = Word().IsMatch(typed);
        var value = Script.ReadString(typed) ?? (isWord ? typed : readCode?.Invoke(typed));
        return new(name, value ?? typed) { IsUnreadable = value is null };
    }

    private static int MeasureValue(ReadOnlySpan<char> text)
    {
        var at = 0;
        while (at < text.Length && !char.IsWhiteSpace(text[at]))
        {
            var length = text[at] switch
            {
                '(' or '[' or '{' => Script.Measure(text[at..]),
                '"' or '\'' => Script.MeasureString(text[at..]),
                _ => 1,
            };
            if (length <= 0) return text.Length;

            at += length;
        }
        return at;
    }

    [GeneratedRegex(@"^(?:(?<sign>[.#])(?<word>[\w:.-]+)(?=\s|$)|(?<name>[\w:-]+)\s*=\s*|(?<flag>[A-Za-z][\w:-]*)(?=\s|$))")]
    private static partial Regex Head();

    [GeneratedRegex(@"^[\w%./:#+-]*$")]
    private static partial Regex Word();
}
