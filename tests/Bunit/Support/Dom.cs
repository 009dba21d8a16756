using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Tests;

/// <summary>Reads HTML as a browser does.</summary>
internal static partial class Dom
{
    private static readonly string[] ActiveTags =
    [
        "script", "style", "iframe", "frame", "frameset", "object", "embed", "form", "base", "meta", "link", "noscript", "template",
        "textarea", "svg", "math",
    ];
    private static readonly string[] Hints = ["rel", "loading", "decoding", "role", "tabindex"];

    /// <summary>The content of a view's root, or of the whole text if it has none.</summary>
    public static IElement Parse(string html)
    {
        var body = new HtmlParser().ParseDocument($"<!doctype html><body>{html}").Body!;
        return body.FirstChild is IElement root && root.ClassList.Contains("md-view") && body.ChildNodes.Length == 1 ? root : body;
    }

    /// <summary>The HTML without the marks that are only for the stylesheet.</summary>
    public static string Unmarked(this string html) => StyleMark().Replace(html, "");

    public static string Text(INode node) => Spaces().Replace(node.TextContent, " ");

    /// <summary>One spelling for all HTML that means the same, without what the library adds: its classes, hints and heading ids.</summary>
    public static string Canonical(string html, string? idsFrom = null) =>
        Write(new(), Parse(html), idsFrom ?? html, isVerbatim: false).ToString();

    /// <summary>Whatever in the HTML could run script, load a frame, submit a form or cover the page.</summary>
    public static IEnumerable<string> Hazards(string html)
    {
        var root = Parse(html);
        return root.Descendants<IComment>().Select(_ => "a comment")
            .Concat(root.QuerySelectorAll("*")
                .Where(element => ActiveTags.Contains(element.LocalName) && element.GetAttribute("type") != "application/base64")
                .Select(element => $"<{element.LocalName}>"))
            .Concat(root.QuerySelectorAll("*")
                .SelectMany(element => element.Attributes)
                .Where(IsActive)
                .Select(attribute => $"{attribute.Name}={attribute.Value}"));
    }

    private static bool IsActive(IAttr attribute)
    {
        var value = string.Concat(attribute.Value.Where(c => c > ' ')).ToLowerInvariant();
        return attribute.Name switch
        {
            ['o', 'n', ..] or ['_', '_', ..] or "srcdoc" or "formaction" => true,
            "href" or "src" or "srcset" or "cite" or "poster" or "action" => ScriptAddress().IsMatch(value),
            "style" => ActiveStyle().IsMatch(value),
            _ => false,
        };
    }

    private static StringBuilder Write(StringBuilder text, IElement parent, string idsFrom, bool isVerbatim)
    {
        foreach (var node in parent.ChildNodes)
        {
            if (node is IElement element)
            {
                var attributes = element.Attributes.Select(attribute => (attribute.Name, Value: ValueOf(element, attribute, idsFrom)))
                    .Where(attribute => attribute.Value is not null)
                    .Order();
                text.Append('<')
                    .Append(element.LocalName)
                    .AppendJoin("", attributes.Select(attribute => $" {attribute.Name}=\"{attribute.Value}\""))
                    .Append('>');
                Write(text, element, idsFrom, isVerbatim || element.LocalName == "pre").Append("</").Append(element.LocalName).Append('>');
            }
            else if (node is IText)
            {
                var words = isVerbatim ? node.TextContent : Text(node);
                if (!isVerbatim && (IsBreak(node.PreviousSibling ?? parent) || node.PreviousSibling?.NodeName == "INPUT"))
                    words = words.TrimStart(' ');
                if (!isVerbatim && IsBreak(node.NextSibling ?? parent)) words = words.TrimEnd(' ');
                text.Append(words.Replace("<", "&lt;", StringComparison.Ordinal));
            }
        }
        return text;
    }

    private static bool IsBreak(INode node) =>
        node is IElement element && (element.LocalName is "br" or "body" || !HtmlTag.Named(element.LocalName).IsInline);

    private static string? ValueOf(IElement element, IAttr attribute, string idsFrom) => attribute.Name switch
    {
        "class" =>
            string.Join(
                ' ',
                element.ClassList.Where(name => !name.StartsWith("md-", StringComparison.Ordinal)).Order(StringComparer.Ordinal))
                is { Length: > 0 } classes
                ? classes
                : null,
        "id"
            when element.LocalName is ['h', >= '1' and <= '6']
                && !idsFrom.Contains($"id=\"{attribute.Value}\"", StringComparison.Ordinal) => null,
        "data-md-own" => null,
        "style" => attribute.Value.Replace(" ", "", StringComparison.Ordinal).TrimEnd(';'),
        var name
            when (Hints.Contains(name) || name.StartsWith("aria-", StringComparison.Ordinal))
                && !idsFrom.Contains($" {name}=", StringComparison.Ordinal) => null,
        _ => attribute.Value,
    };

    [GeneratedRegex(" data-md-(own|mixed)(=\"\")?")]
    private static partial Regex StyleMark();

    [GeneratedRegex(@"[ \t\n]+")]
    private static partial Regex Spaces();

    [GeneratedRegex("(^|,)(javascript:|vbscript:|data:(?!image/))")]
    private static partial Regex ScriptAddress();

    [GeneratedRegex(@"url\(|image-set\(|\\|position:(fixed|absolute|sticky)")]
    private static partial Regex ActiveStyle();
}
