using System.Buffers;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Emoji;

/// <summary><c>:tada:</c> and GitHub's other names for emoji.</summary>
internal sealed class EmojiPlugin() : MarkdownPlugin("emoji", PluginStage.Parse, PluginScope.Element)
{
    private const int LongestName = 40;

    private static readonly SearchValues<char> NameCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789_+-");

    public override void Configure(MarkdownSyntax syntax) => syntax.AddInline(':', Match);

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) =>
        node is ElementNode { Info: TypedName typed } ? NodeSpelling.Inline($":{typed.Name}:") : null;

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.AddInfo<TypedName>("emoji", static typed => typed.Name, static name => EmojiNames.Find(name) is null ? null : new(name));

    private static bool Match(InlineReader reader)
    {
        // Times, paths of keys and C++ have colons inside a word.
        if (reader.Before is [.., var last] && (char.IsAsciiLetterOrDigit(last) || last == ':')) return false;

        var length = Measure(reader.Rest);
        if (length == 0) return false;

        var after = reader.Rest[length..];
        var isInWord = after is [var next, ..] && char.IsAsciiLetterOrDigit(next);
        var isInPath = after is [':', >= 'A' and <= 'Z', ..] or [':', ':', ..];
        if (isInWord || isInPath) return false;

        var name = reader.Rest[1..(length - 1)].ToString();
        if (EmojiNames.Find(name) is not { } emoji) return false;

        var text = new TextNode(emoji) { Span = reader.SpanOf(0, length) };
        return reader.Add(reader.IsInHeading ? new ElementNode("span", text) { Info = new TypedName(name) } : text, length);
    }

    /// <summary>The length of the name that starts the text, with its colons, or 0.</summary>
    private static int Measure(ReadOnlySpan<char> text)
    {
        if (text is not [':', .. var rest]) return 0;

        var length = rest[..Math.Min(rest.Length, LongestName)].CountLeading(NameCharacters);
        return length > 0 && rest[length..] is [':', ..] ? length + 2 : 0;
    }
}
