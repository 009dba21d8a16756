using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary><c>&lt;xref:uid&gt;</c> and <c>@uid</c>.</summary>
internal static partial class Xrefs
{
    public static bool ReadAutolink(InlineReader reader)
    {
        if (reader.Read(Autolink()) is not { } match) return false;

        var address = References.Scheme + match.Text("uid")!.Trim('"', '\'');
        var query = References.Parse(address)!.Value.Query;
        Nodes text = Option(query, "text") is { } own ? [new TextNode(own)] : [];
        return reader.Add(Make.Link(address, default, text), match.Length);
    }

    public static bool ReadShorthand(InlineReader reader)
    {
        if (char.IsLetterOrDigit(reader.Peek(-1)) || reader.IsInBrackets || reader.Read(Shorthand()) is not { } match) return false;

        var node = new ElementNode("span") { Construct = Construct.Directive, Info = new Mention(match.Value, match.Text("uid")!) };
        return reader.Add(node, match.Length);
    }

    /// <summary>A word after an at sign is likelier a person's name, so it stays as typed unless it is known or plainly an API's.</summary>
    public static Nodes ResolveShorthands(Nodes nodes, PluginContext context, Func<string, string?>? resolve) =>
        nodes.Rewrite<ElementNode>(Construct.Directive, node =>
        {
            if (node.Info is not Mention mention) return [node];

            var uid = WrittenAddress.Parse(mention.Uid).Path;
            var isMeant = ApiName().IsMatch(uid) || References.IsPage(uid, context) || resolve?.Invoke(uid) is not null;
            return [isMeant ? Make.Link(References.Scheme + mention.Uid, node.Span) : new TextNode(mention.Typed) { Span = node.Span }];
        });

    /// <summary>The name of a type or a member, as docfx would show it.</summary>
    public static MarkdownNode Describe(WrittenAddress target)
    {
        var signature = target.Path.TrimEnd('*').Split('(')[0];
        var names = Arity().Replace(signature, "").Split('.', StringSplitOptions.RemoveEmptyEntries);
        if (names is [_, .., "#ctor" or "-ctor"]) names = names[..^1];

        var shown = Option(target.Query, "displayProperty")?.ToUpperInvariant() switch
        {
            "FULLNAME" => names.Length,
            "NAMEWITHTYPE" => 2,
            _ => char.IsUpper(signature.FirstOrDefault()) ? 1 : names.Length,
        };
        return Make.Code(string.Join('.', names.TakeLast(shown)));
    }

    private static string? Option(string query, string key) => query.Split('?', '&')
        .Where(pair => pair.StartsWith(key + '=', StringComparison.OrdinalIgnoreCase))
        .Select(pair => Uri.UnescapeDataString(pair[(key.Length + 1)..].Replace('+', ' ')))
        .FirstOrDefault();

    [GeneratedRegex(@"^<xref:(?<uid>[^<>\n]+)>", RegexOptions.IgnoreCase)]
    private static partial Regex Autolink();

    [GeneratedRegex(@"^@(?:""(?<uid>[^""\n@]+)""|'(?<uid>[^'\n@]+)'|(?<uid>[A-Za-z](?:[\w`#%=&-]|[./?](?=\w)|\([\w.,{}`]*\))*))")]
    private static partial Regex Shorthand();

    [GeneratedRegex(@"^[A-Z]\w*\.[A-Z]")]
    private static partial Regex ApiName();

    [GeneratedRegex(@"`+\d+|\{[^{}]*\}")]
    private static partial Regex Arity();

    private sealed record Mention(string Typed, string Uid) : NodeInfo;
}
