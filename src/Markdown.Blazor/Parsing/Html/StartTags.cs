using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Makes the node that a start tag opens.</summary>
internal readonly struct StartTags(BlockWalker walker)
{
    private MarkdownProcessor Processor => walker.Processor;

    /// <summary>The parameter that the tag would fill in the component around it.</summary>
    public ParameterSchema? FindFragment(RawTag tag)
    {
        var owner = walker.Builder.Parent is ComponentNode call ? Processor.Components.Resolve(call) : null;
        return TagKinds.FindFragment(tag.Name, owner, Processor);
    }

    public ParentNode NodeFor(RawTag tag, TagKind kind)
    {
        var reports = new TagReports(walker);
        if (tag.Habits.HasFlag(ValueHabits.CurlyQuotes) && kind != TagKind.Unknown) reports.CurlyQuotes(tag);

        var fragment = FindFragment(tag);
        if (fragment is not null && tag.Name.Contains('.')) return Element(fragment.Name, tag, tag.Attributes);
        if (kind == TagKind.Component)
            return new ComponentNode(Processor.Components.FindTag(tag.Name)!.Name) { Span = tag.Span, Attributes = tag.Attributes };

        var lower = tag.Name.ToLowerInvariant();
        if (kind == TagKind.Html) return Element(lower, tag, reports.WithoutCode(tag));

        // <Div> is a div, but an unregistered <Link> or <Title> is somebody's component, and keeps its name for the diagnostic.
        var isHtml = kind == TagKind.Unknown && HtmlTag.IsHtmlName(lower) && Processor.Policy.AllowsTag(lower);
        return isHtml && Processor.Components.FallbackCall is null
            ? Element(lower, tag, reports.WithoutCode(tag))
            : Element(tag.Name, tag, tag.Attributes);
    }

    private static ElementNode Element(string name, RawTag tag, ImmutableArray<NodeAttribute> attributes) =>
        new(HtmlTag.Named(name), Construct.RawHtml, tag.Span) { Attributes = attributes };
}
