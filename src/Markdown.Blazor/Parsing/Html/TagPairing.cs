using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Pairs start and end tags, across blocks too. A tag never outlives the Markdown that it started in.</summary>
internal sealed class TagPairing(TreeBuilder builder, BlockWalker walker)
{
    private readonly MarkdownProcessor _processor = walker.Processor;

    /// <summary>Whether the tags come from an extension's renderer, and so count also where authors' are text.</summary>
    public bool IsGenerated { get; set; }

    private List<OpenNode> Frames => builder.Frames;

    /// <summary>Whether the tag is in GFM's tag filter, and the policy does not lift that.</summary>
    public bool IsFiltered(string name) =>
        ComponentName.IsHtmlSpelling(name) && name.ToLowerInvariant() is var lower && HtmlTag.Named(lower).Has(TagTraits.RawText)
        && !_processor.Policy.AllowsTag(lower) && _processor.Components.FindOverride(lower) is null;

    public void Add(RawTag tag)
    {
        var kind = TagKinds.Of(tag.Name, _processor);
        if (kind is TagKind.Html or TagKind.Unknown && !_processor.Syntax.ReadsHtml && !IsGenerated && !IsForComponent(tag, kind))
            AddTyped(tag);
        else if (kind == TagKind.Html && IsFiltered(tag.Name)) AddFiltered(tag);
        else if (tag.IsEnd) End(tag, kind);
        else Start(tag, kind);
    }

    public void AddFiltered(RawTag tag)
    {
        if (!tag.IsEnd) walker.Report(tag.Span, DiagnosticCodes.RefusedElement, $"<{tag.Name}> is not allowed. It is shown as text.");
        AddTyped(tag);
    }

    public void AddTyped(RawTag tag)
    {
        var text = new TextNode(tag.Typed) { Span = tag.Span };
        builder.Add(tag.IsBlock ? new ElementNode(HtmlTag.P, Construct.Paragraph, tag.Span) { Children = [text] } : text);
    }

    /// <summary>Ends the tags that were opened since Markdown last opened a node.</summary>
    public void EndOpenTags(bool isUnfinished) => EndTagsFrom(0, isUnfinished);

    /// <summary>Ends those of them that were opened at or below a depth.</summary>
    public void EndTagsFrom(int depth, bool isUnfinished)
    {
        while (Frames.Count > depth && Frames[^1].Tag is not null) Pop(Frames[^1].EndTag, isUnfinished);
    }

    /// <summary>Ends the tags whose end came while Markdown inside them was still open.</summary>
    public void EndDeferred()
    {
        // A block that ends can take an open <p> around it along.
        for (var i = Frames.Count - 1; i >= 0 && Frames[i].Tag is not null; i = Math.Min(i, Frames.Count) - 1)
        {
            if (Frames[i].EndTag is not null) PopTo(i);
        }
    }

    /// <summary>A block ends an open <c>&lt;p&gt;</c>.</summary>
    public void EndParagraph() => EndImplied("div");

    private bool IsForComponent(RawTag tag, TagKind kind) =>
        (kind == TagKind.Unknown && _processor.Components.FallbackCall is not null)
        || (tag.IsEnd ? Frames.Exists(frame => frame.Tag is { } start && TagKinds.SameName(start.Name, tag.Name))
            : builder.Parent is ComponentNode call && _processor.Components.Resolve(call)?.FindFragment(tag.Name) is not null);

    private void Start(RawTag tag, TagKind kind)
    {
        if (builder.Depth >= _processor.Options.Limits.MaxDepth)
        {
            walker.Report(Notice.TooDeep(tag.Span));
            AddTyped(tag with { IsBlock = false });
            return;
        }

        if (kind == TagKind.Component)
        {
            builder.Open(
                new ComponentNode(_processor.Components.FindTag(tag.Name)!.Name) { Span = tag.Span, Attributes = tag.Attributes },
                tag);
            if (tag.IsSelfClosing) Pop(tag, isUnfinished: false);
            return;
        }

        // <Div> is a div, but an unregistered <Link> or <Title> is somebody's component, and keeps its name for the diagnostic.
        var lower = tag.Name.ToLowerInvariant();
        var isHtml = kind == TagKind.Html
            || (kind == TagKind.Unknown
                && HtmlTag.IsHtmlName(lower)
                && _processor.Policy.AllowsTag(lower)
                && _processor.Components.FallbackCall is null);
        var html = HtmlTag.Named(isHtml ? lower : tag.Name);
        if (kind == TagKind.Html) EndImplied(lower);
        builder.Open(new ElementNode(html, Construct.RawHtml, tag.Span) { Attributes = tag.Attributes }, tag);
        if (tag.IsSelfClosing || (html.Has(TagTraits.Void) && (kind == TagKind.Html || _processor.Policy.IsTrusted)))
            Pop(tag, isUnfinished: false);
    }

    private void EndImplied(string name)
    {
        var outermost = -1;
        for (var i = Frames.Count - 1; i >= 0 && Frames[i] is { Tag: not null, Node: ElementNode open }; i--)
        {
            if (ImpliedEnds.Ends(name, open.Tag)) outermost = i;
            else if (ImpliedEnds.Shields(open.Tag, name)) break;
        }
        if (outermost >= 0) PopTo(outermost);
    }

    private void End(RawTag tag, TagKind kind)
    {
        var isDirect = true;
        for (var i = Frames.Count - 1; i >= 0; i--)
        {
            if (Frames[i].Tag is not { } start) isDirect = false;
            else if (Frames[i].EndTag is null && (TagKinds.SameName(start.Name, tag.Name) || (IsHeading(start) && IsHeading(tag))))
            {
                Frames[i] = Frames[i] with { EndTag = tag };
                if (isDirect) PopTo(i);
                return;
            }
        }
        if (kind != TagKind.Html && !_processor.Policy.IsTrusted) AddTyped(tag);

        static bool IsHeading(RawTag tag) => tag.Name is ['h' or 'H', >= '1' and <= '6'];
    }

    private void PopTo(int frame)
    {
        while (Frames.Count > frame) Pop(Frames[^1].EndTag, isUnfinished: false);
    }

    private void Pop(RawTag? end, bool isUnfinished)
    {
        var start = Frames[^1].Tag!;
        var span = end is null ? builder.SpanToLast(start.Span) : start.Span.Through(end.Span);
        var node = builder.Pop();
        isUnfinished &= end is null;
        if (end is null && IsProse(start, node, isUnfinished))
        {
            AddTyped(start);
            foreach (var child in node.Children) builder.Add(child);
            return;
        }

        if (end is null && !isUnfinished && node is ComponentNode)
        {
            walker.Report(
                start.Span,
                DiagnosticCodes.UnpairedTag,
                $"<{start.Name}> is never closed. Write </{start.Name}> after its content, or <{start.Name} /> if it has none.");
        }
        builder.Add(span == node.Span && !isUnfinished ? node : node with { Span = span, IsUnfinished = isUnfinished });
    }

    /// <summary>Whether a start tag without an end is a word in angle brackets, such as a type argument.</summary>
    private bool IsProse(RawTag start, ParentNode node, bool isUnfinished)
    {
        if (node is ComponentNode) return start.FollowsWord && start.Attributes.IsEmpty;
        if (_processor.Policy.IsTrusted || TagKinds.Of(start.Name, _processor) != TagKind.Unknown) return false;
        return !isUnfinished || !(start.IsBlock || (builder.Parent is ComponentNode && !start.FollowsWord));
    }
}
