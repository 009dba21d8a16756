using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Pairs start and end tags, across blocks too. A tag never outlives the Markdown that it started in.</summary>
internal sealed class TagPairing(TreeBuilder builder, BlockWalker walker)
{
    private readonly MarkdownProcessor _processor = walker.Processor;
    private readonly StartTags _starts = new(walker);
    private readonly TagReports _reports = new(walker);

    /// <summary>Whether the tags come from an extension's renderer, and so count also where authors' are text.</summary>
    public bool IsGenerated { get; set; }

    private List<OpenNode> Frames => builder.Frames;

    /// <summary>Whether the tag is in GFM's tag filter, and the policy does not lift that.</summary>
    public bool IsFiltered(string name) =>
        name.ToLowerInvariant() is var lower && HtmlTag.Named(lower).Has(TagTraits.RawText) && ComponentName.IsHtmlSpelling(name)
        && !_processor.Policy.AllowsTag(lower) && _processor.Components.FindOverride(lower) is null;

    public void Add(RawTag tag)
    {
        var kind = TagKinds.Of(tag.Name, _processor);
        if (IsText(tag, kind)) AddTyped(tag);
        else if (NamedTags.IsWord(tag, kind, walker))
        {
            _reports.Unpaired(tag);
            AddTyped(tag);
        }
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

    /// <summary>Where HTML is off, or could not have the name, a tag counts only for a component.</summary>
    private bool IsText(RawTag tag, TagKind kind)
    {
        if (kind is TagKind.Component or TagKind.Claimed || IsGenerated) return false;

        var isHtml = _processor.Syntax.ReadsHtml && !(_processor.Policy.IsTrusted && TagKinds.IsBeyondHtml(tag.Name));
        if (isHtml || (kind == TagKind.Unknown && _processor.Components.FallbackCall is not null)) return false;

        return tag.IsEnd ? !IsOpen(tag.Name) : _starts.FindFragment(tag) is null;
    }

    private bool IsOpen(string name) => Frames.Exists(frame => frame.Tag is { } start && TagKinds.SameName(start.Name, name));

    private void Start(RawTag tag, TagKind kind)
    {
        if (builder.Depth >= _processor.Options.Limits.MaxDepth)
        {
            walker.Report(Notice.TooDeep(tag.Span));
            AddTyped(tag with { IsBlock = false });
            return;
        }

        var node = _starts.NodeFor(tag, kind);
        var html = (node as ElementNode)?.Tag;
        var isVoid = html?.Has(TagTraits.Void) == true && (kind == TagKind.Html || _processor.Policy.IsTrusted);
        if (isVoid && !tag.IsSelfClosing && IsPlaceholder(tag, html!, isUnfinished: false))
        {
            AddTyped(tag);
            return;
        }

        if (kind == TagKind.Html) EndImplied(node.Name);
        builder.Open(node, tag);
        if (tag.IsSelfClosing || isVoid) Pop(tag, isUnfinished: false);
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
        // A browser reads </br> as a break.
        if (tag.Name.Equals("br", StringComparison.OrdinalIgnoreCase)) Start(tag with { IsEnd = false, Name = "br" }, TagKind.Html);
        else if (kind != TagKind.Html && !_processor.Policy.IsTrusted) AddTyped(tag);
        if (kind == TagKind.Component) _reports.StrayEnd(tag);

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
            if (!isUnfinished && node is ElementNode) _reports.Unpaired(start);
            AddTyped(start);
            foreach (var child in node.Children) builder.Add(child);
            return;
        }

        if (end is null && !isUnfinished && node is ComponentNode) _reports.Unclosed(start);
        if (end is not null && IsTakenForHtml(start, node)) _reports.TakenForHtml(start, node.Name);
        builder.Add(span == node.Span && !isUnfinished ? node : node with { Span = span, IsUnfinished = isUnfinished });
    }

    private bool IsTakenForHtml(RawTag start, ParentNode node) =>
        node is ElementNode element
        && element.Tag.Has(TagTraits.Html)
        && !element.Tag.Has(TagTraits.Void)
        && ComponentName.IsMixedCase(start.Name)
        && _starts.FindFragment(start) is null
        && !MayBecomeCall(builder.Parent);

    /// <summary>A plugin may still make a call of it, whose fragments the tags in it then name.</summary>
    private bool MayBecomeCall(ParentNode? parent) =>
        parent is DirectiveNode || (parent is ElementNode && _processor.Syntax.IsClaimed(parent.Name));

    /// <summary>Whether a start tag without an end is a word in angle brackets, such as a type argument.</summary>
    private bool IsProse(RawTag start, ParentNode node, bool isUnfinished)
    {
        if (node is not ElementNode element) return start.FollowsWord && start.Attributes.IsEmpty;
        if (_processor.Syntax.IsClaimedByRule(start.Name))
            return !start.IsBlock && start.Attributes.IsEmpty && (start.FollowsWord || !isUnfinished);
        if (_processor.Policy.IsTrusted) return false;

        var kind = TagKinds.Of(start.Name, _processor);
        if (kind != TagKind.Unknown) return kind == TagKind.Html && IsPlaceholder(start, element.Tag, isUnfinished);

        var mayBeFragment = builder.Parent is ComponentNode && !start.FollowsWord;
        return !isUnfinished || !(start.IsBlock || mayBeFragment);
    }

    private bool IsPlaceholder(RawTag start, HtmlTag html, bool isUnfinished) =>
        !_processor.Policy.IsTrusted
        && !IsGenerated
        && AngledProse.IsPlaceholder(start, html, isUnfinished, isInHtml: Frames is [.., { Tag: not null }]);
}
