using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>What a template's tag becomes.</summary>
internal static partial class TagNodes
{
    /// <summary>These hold what is not for every reader, or for none.</summary>
    public static bool Hides(TemplateTag tag) => tag.Name is "if" or "unless" or "for" or "case" or "comment" or "macro" or "capture";

    /// <param name="tag">A tag that has a name and closes nothing.</param>
    /// <param name="form">Where it stands.</param>
    /// <param name="isComponent">Whether the app has registered its name.</param>
    public static ParentNode Create(TemplateTag tag, CallForm form, bool isComponent)
    {
        var arguments = tag.Arguments;
        if (isComponent) return new ComponentNode(tag.Name, form) { Attributes = ReadAttributes(arguments) };

        return tag.Name switch
        {
            "if" => DataNode.If(Conditions.Translate(arguments)),
            "unless" => DataNode.If($"not ({Conditions.Translate(arguments)})"),
            "else" or "elif" or "elsif" => Branches.Marker(arguments.Length == 0 ? null : Conditions.Translate(arguments)),
            "for" when Loop().Match(arguments) is { Success: true } loop =>
                DataNode.Each(Conditions.Translate(loop.Text("list")!), loop.Text("item"), key: null),
            "partial" or "include" or "include-markdown" when FileOf(arguments) is { } file =>
                new IncludeRequest(file) { IsInline = form == CallForm.Text }.ToNode(default),
            "for" or "case" or "macro" or "capture" or "set" or "assign" or "import" or "from" or "extends" or "include" or "partial" =>
                new Expression(tag.Typed, Path: null).ToNode(),
            _ => new ElementNode(ComponentNameOf(tag.Name)) { Construct = Construct.RawHtml, Attributes = ReadAttributes(arguments) },
        };
    }

    public static ImmutableArray<NodeAttribute> ReadAttributes(string arguments) => AttributeList.Read(arguments, ReadCode);

    /// <summary>Leaves only the calls of components.</summary>
    public static Nodes Translate(Nodes nodes, PluginContext context) =>
        Expression.Resolve(Branches.Nest(nodes.Rewrite<ElementNode>(Construct.RawHtml, Unwrap), context), context);

    /// <summary>Ends the tags that only say how their content is read.</summary>
    private static Nodes Unwrap(ElementNode call) => call.Name switch
    {
        "Comment" => [],
        "Raw" => Expression.ShowAsTyped(call.Children),
        _ => [call],
    };

    /// <summary>
    /// A capital keeps <c>{% section %}</c> from being HTML's element, and a small letter keeps <c>{% a %}</c> a component.
    /// </summary>
    private static string ComponentNameOf(string name)
    {
        var joined = string.Concat(name.Split('-', '_').Select(Make.Capitalized));
        return ForeignCalls.IsComponentName(joined) ? joined : joined + "Tag";
    }

    private static string? FileOf(string arguments) =>
        AttributeList.Read(arguments).Find("file", AttributeList.Primary) is { Length: > 0 } file ? file : null;

    /// <summary>A variable becomes a placeholder, and a list or a map becomes JSON.</summary>
    private static string? ReadCode(string code)
    {
        if (code is ['[' or '{', ..]) return BareKey().Replace(code, key => key.Value[0] == '"' ? key.Value : $"\"{key.Value}\"");

        return code is ['$', ..] && Variables.PathOf(code) is { } path ? $"{{${path}}}" : null;
    }

    [GeneratedRegex(@"^(?<item>\w+)\s+in\s+(?<list>\S+)$")]
    private static partial Regex Loop();

    [GeneratedRegex(@"""(?:[^""\\]|\\.)*""|\b[A-Za-z_]\w*(?=\s*:)")]
    private static partial Regex BareKey();
}
