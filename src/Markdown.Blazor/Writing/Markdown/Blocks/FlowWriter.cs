using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Writes a container's children: as Markdown blocks where that says them, and as HTML between those.</summary>
internal sealed class FlowWriter(MarkdownWriter writer, FlowScope scope)
{
    /// <summary>What a tag cannot stand for.</summary>
    private static readonly ConstructSet MarkdownOnly = ConstructSet.Of(Construct.FootnoteCall, Construct.InlineMath);

    private readonly HtmlRun _html = new(writer.Rules);
    private BlockPlan? _previous;
    private bool _hasBlocks;

    public MarkdownWriter Writer => writer;

    public FlowScope Scope => scope;

    /// <summary>The block before the next one, or null if there is none or HTML stands between them.</summary>
    public BlockPlan? Previous => _html.IsBlank ? _previous : null;

    public bool IsAtStart => _previous is null && _html.IsBlank;

    /// <summary>Whether all that is written so far is read as running text.</summary>
    public bool IsInLeadingText => _html.IsBlank && !_hasBlocks;

    public void Write(Nodes nodes)
    {
        Add(nodes, null);
        FlushHtml(isLast: true);
    }

    /// <param name="nodes">Siblings.</param>
    /// <param name="tag">The element around them, if it is being written as HTML.</param>
    private void Add(Nodes nodes, ElementNode? tag)
    {
        for (var i = 0; i < nodes.Length; i++)
        {
            if (!IsText(nodes[i]))
            {
                AddBlock((ParentNode)nodes[i], tag, isLast: tag is null && i == nodes.Length - 1);
                continue;
            }

            var start = i;
            while (i + 1 < nodes.Length && IsText(nodes[i + 1])) i++;
            AddText(nodes[start..(i + 1)], tag, isAll: start == 0 && i == nodes.Length - 1);
        }
    }

    private bool IsText(MarkdownNode node) => writer.Tree.SpellingOf(node) is { } spelled
        ? !spelled.Spelling.IsBlock
        : CallSyntax.IsPhrasing(node) && (scope.IsTight || node is not ElementNode { Construct: Construct.Directive });

    /// <summary>Whether running text is read without a paragraph when it has a line to itself.</summary>
    private bool StandsAlone(MarkdownNode node) =>
        node is ElementNode { Construct: not Construct.RawHtml } && writer.Rules.LosesParagraph.Exists(loses => loses([node]));

    private void AddBlock(ParentNode node, ElementNode? tag, bool isLast)
    {
        // In a tight list a paragraph would be read without its element.
        var block = scope.IsTight && node.Construct == Construct.Paragraph && writer.Tree.SpellingOf(node) is null
            ? null
            : BlockPlanner.Plan(node, this, isDirect: tag is null, isLast);
        if (block is not null) Emit(block);
        else
        {
            if (tag is null && !scope.IsTight && node is ElementNode { Tag.IsInline: false }) FlushHtml(isLast: false);
            AddHtml(node);
        }
    }

    /// <summary>Adds text that has no paragraph around it.</summary>
    private void AddText(Nodes run, ElementNode? tag, bool isAll)
    {
        var content = TextBlocks.Trim(run);
        var hasCallsOnly = content.All(node => NodeText.IsBlank(node) || IsTagCall(node));
        if (!content.IsEmpty && hasCallsOnly && _html.IsBlank && !(IsAtStart && scope.ItemBraces is not null) && HaveOwnLines(content))
        {
            foreach (var call in content.OfType<ParentNode>()) AddBlock(call, tag, isLast: false);
        }
        else if (!content.IsEmpty && !scope.IsTight && content.All(node => NodeText.IsBlank(node) || StandsAlone(node)))
        {
            foreach (var alone in content.OfType<ElementNode>()) AddLines([alone], tag);
        }
        else if (!content.IsEmpty && IsWrittenAsLines(content, tag, isAll)) AddLines(content, tag);
        else AddHtml(run);

        bool IsTagCall(MarkdownNode node) =>
            node is ComponentNode { Form: CallForm.Tag or CallForm.Shortcode } or FragmentNode && writer.Tree.SpellingOf(node) is null;

        static bool HaveOwnLines(Nodes calls) => calls.Zip(calls.Skip(1)).All(pair => pair.First is TextNode || pair.Second is TextNode);
    }

    private bool IsWrittenAsLines(Nodes text, ElementNode? tag, bool isAll)
    {
        if (!writer.Rules.Html || text.Hold(MarkdownOnly) || writer.Tree.HoldsSpelled(text, asBlock: false)) return true;

        // The parser drops a lone paragraph in an element that holds only phrasing content.
        if (tag is not null)
        {
            return isAll && tag.Tag.Has(TagTraits.HoldsPhrasing) && (!tag.Tag.IsInline || tag.Construct == Construct.RawHtml)
            && text.Any(node => node is ElementNode { Construct: not (Construct.RawHtml or Construct.None) });
        }

        // Text that was read without a paragraph must not gain one. For nodes made in code, a paragraph is what is meant.
        return scope.IsTight || text.All(node => node.Span.Anchor is null);
    }

    private void AddLines(Nodes text, ElementNode? tag)
    {
        if (TextBlocks.Lines(text, this, isDirect: tag is null, isLast: false) is { } block) Emit(block);
        else AddHtml(text);
    }

    private void AddHtml(Nodes nodes)
    {
        foreach (var node in nodes) AddHtml(node);
    }

    private void AddHtml(MarkdownNode node)
    {
        if (node is TextNode text) _html.AddText(text.Value);
        else if (node is not ElementNode element) _html.Add(CallBlocks.OnOneLine((ParentNode)node, writer));
        else if (writer.Rules.Html && (element.Name == "pre" || element.Tag.Has(TagTraits.RawText))
            || element.Construct == Construct.Encrypted)
        {
            _html.AddVerbatim(element, writer);
        }

        // The author left this one to be implied.
        else if (element is
        {
            Name: "tbody",
            Construct: Construct.None,
            Attributes.IsEmpty: true,
            Children: [ElementNode { Construct: Construct.RawHtml }, ..],
        })
        {
            Add(element.Children, element);
        }
        else
        {
            var (start, end) = CallSyntax.TagsOf(element, writer.Rules);

            // A table keeps no white space between its parts, so it is laid out anew like an element made in code.
            var setsLines = !element.Tag.IsInline
                && (element.Construct != Construct.RawHtml || element.Tag.Has(TagTraits.TablePart) || element.Name == "table");
            _html.Add(start, startsLine: setsLines);
            Add(element.Children, element);
            _html.Add(end, startsLine: setsLines && element.Children is [.., ElementNode { Tag.IsInline: false }]);
        }
    }

    private void Emit(BlockPlan block)
    {
        FlushHtml(isLast: false);
        Place(block);
    }

    private void FlushHtml(bool isLast)
    {
        if (_html.Take(isTight: scope.IsTight, mayStayOpen: isLast && _previous is not { TakesNextLine: true }, isLast) is { } lines)
            Place(new(() => writer.Output.Write(lines)));
    }

    private void Place(BlockPlan block)
    {
        if (_previous is not null && !scope.IsTight) writer.Output.Write("");
        else if (_previous is not null && ((_previous.TakesNextLine && !block.InterruptsText) || (_previous.IsQuote && block.IsQuote)))
            writer.Output.Write(writer.Rules.Html ? HtmlRun.Nothing : "");
        (_previous, _hasBlocks) = (block, _hasBlocks || !block.IsText);
        block.Write();
    }
}
