using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>PyMdown's <c>/// name | argument</c>, up to as many slashes alone on a line.</summary>
internal static partial class SlashBlocks
{
    private const string SetKind = "tabs ";
    private const int ShortestFence = 3;

    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Read(Opener()) is not { } match) return null;

        var name = match.Text("name")!.ToLowerInvariant();
        var setFence = line.Parent is Box set && set.Kind.StartsWith(SetKind, StringComparison.Ordinal) ? set.Kind[SetKind.Length..] : null;
        var fence = setFence ?? match.Text("fence")!;
        if (fence.Length < ShortestFence) return null;

        // The first tab's line opens two blocks. The set takes one slash, and leaves the rest of the line to the tab.
        if (name == "tab" && setFence is null)
        {
            line.Skip(1);
            return new Box(Make.Container("tabs"), next => ContinueSet(next, fence)) { Kind = SetKind + fence };
        }

        var hasTitle = name is not ("html" or "define") && !name.EndsWith("caption", StringComparison.Ordinal);
        var title = hasTitle ? line.Cut(match, "argument") : default;
        return new Box(NodeFor(name, title.Length > 0, line), next => Continue(next, fence))
        {
            Kind = fence,
            Title = title,
            Closer = fence,
            IsFenced = true,
        };
    }

    private static ParentNode NodeFor(string name, bool hasTitle, SyntaxLine line) => name switch
    {
        _ when line.IsComponent(name) => Make.Container(name),
        "tab" or "details" => Make.Container(name),
        "html" or "define" or "caption" or "figure-caption" or "table-caption" => new ElementNode("div"),
        "admonition" => Make.Container("note"),
        _ => Callouts.Create(name, hasTitle),
    };

    private static LineRole ContinueSet(SyntaxLine line, string fence)
    {
        var isInTab = line.Text.IsEmpty || line.Indent > 0 || line.Inner.Any();
        var isNextTab = line.Read(Opener()) is { } opener && opener.Text("name") == "tab" && opener.Text("fence") == fence;
        return isInTab || isNextTab ? LineRole.Inside : LineRole.Outside;
    }

    private static LineRole Continue(SyntaxLine line, string fence)
    {
        if (line.Indent == 4 && line.Text.Read(Option()) is not null) line.Skip(line.Text.Length);

        return Box.Until(line.Indent < 4 && line.Text.TrimEnd().SequenceEqual(fence), line, fence);
    }

    [GeneratedRegex(@"^(?<fence>/{2,}) *(?<name>[A-Za-z][\w-]*) *(?:\|(?<argument>.*))?$")]
    private static partial Regex Opener();

    [GeneratedRegex(@"^(?:(?:open|new|select): (?:[Tt]rue|[Ff]alse)|type: [a-z-]+|markdown: [a-z]+|attrs: \{.*\})\s*$")]
    private static partial Regex Option();
}
