using System.Globalization;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>
/// Puts a footnote inside the component that may hide its call, where the document's own list would show it to everyone.
/// </summary>
internal sealed class GuardedNotes(MarkdownPlugin plugin, PluginContext context)
{
    /// <summary>Sets the counts of all such lists apart from those of the document's.</summary>
    private const string Guarded = "guarded";

    private static readonly ConstructSet MayHideNotes = GuardNames.Candidates | ConstructSet.Data;

    private readonly ComponentMap _components = context.Processor.Components;

    /// <summary>The call around all others that are being listed. A note that it defines serves any of them.</summary>
    private SourceSpan _outermost;

    public static bool HasListed(string key, PluginContext context) => context.Tally(TallyKind.FootnoteCalls, Guarded + key, 0) > 0;

    /// <summary>Counts the calls that guards inside a note hold. Theirs are listed only after unused notes are reported.</summary>
    public static void Expect(Nodes numbered, PluginContext context)
    {
        foreach (var call in numbered.Find(Construct.FootnoteCall))
        {
            if (call is ElementNode { Children.IsEmpty: true, Info: FootnoteInfo } waiting)
                context.Tally(TallyKind.FootnoteCalls, Guarded + FootnoteList.KeyOf(waiting), 1);
        }
    }

    /// <summary>Replaces the footnote calls that have no link yet, and that no component among the nodes may hide.</summary>
    public static Nodes RewriteOwnCalls(Nodes nodes, ComponentMap components, Func<ElementNode, Nodes> rewrite)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is ElementNode { Construct: Construct.FootnoteCall, Children.IsEmpty: true, Info: FootnoteInfo } call)
                result.AddRange(rewrite(call));
            else if (node is ParentNode parent && parent.Holds.Overlaps(Construct.FootnoteCall) && !MayHide(parent, components))
                result.Add(parent.WithChildren(RewriteOwnCalls(parent.Children, components, rewrite)));
            else result.Add(node);
        }
        return result.ToNodes();
    }

    public Nodes ListInside(Nodes nodes) => nodes.Hold(MayHideNotes) ? ListInside(nodes, null) : nodes;

    /// <summary>A template shows only if its component asks for it, as a guard's children do.</summary>
    private static bool MayHide(ParentNode node, ComponentMap components)
    {
        if (GuardNames.IsMeantAsGuard(node, components)) return true;
        if (GuardNames.FindTarget(node, components) is not { } target) return false;
        return target.FindFragment(ComponentSchema.ChildContent)?.IsTemplate == true
            || node.Children.Any(child => child is ParentNode part && target.FindFragment(part.Name)?.IsTemplate == true);
    }

    private static bool Contains(SourceSpan outer, SourceSpan inner)
    {
        if (outer.Anchor is null || inner.Anchor is null || outer.File != inner.File) return false;
        var distance = inner.Anchor.Offset + inner.Start - (outer.Anchor.Offset + outer.Start);
        return distance >= 0 && distance < outer.Length;
    }

    private static Nodes WithoutCalls(Nodes nodes) => nodes.Rewrite<ElementNode>(Construct.FootnoteCall, static _ => []);

    /// <param name="nodes">Siblings.</param>
    /// <param name="hider">Their parent's registration, if that may hide them. Each of its fragments then has its own notes.</param>
    private Nodes ListInside(Nodes nodes, Registration? hider)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            // Any child may turn out to be a template, which hides the calls in all the others.
            if (node is ParentNode call && call.Holds.Overlaps(Construct.FootnoteCall) && TakesTemplates(call)) context.NeedWhole(call);

            if (node is not ParentNode parent || !parent.Holds.Overlaps(Construct.FootnoteCall)) result.Add(node);
            else if (MayHide(parent, _components) || IsFragment(parent, hider)) result.Add(WithOwnNotes(parent));
            else result.Add(parent.WithChildren(ListInside(parent.Children, null)));
        }
        return result.ToNodes();
    }

    private bool TakesTemplates(ParentNode call) =>
        GuardNames.FindTarget(call, _components)?.Schema?.Parameters.Any(parameter => parameter.IsTemplate) == true;

    private static bool IsFragment(ParentNode node, Registration? owner) =>
        GuardNames.Candidates.Overlaps(node.Construct) && owner?.FindFragment(node.Name) is not null;

    private ParentNode WithOwnNotes(ParentNode part)
    {
        context.NeedWholeBlock();
        if (!Contains(_outermost, part.Span)) _outermost = part.Span;
        var children = ListInside(part.Children, GuardNames.FindTarget(part, _components));
        if (!children.Hold(ConstructSet.BlockElement))
            return part.WithChildren(RewriteOwnCalls(children, _components, call => InBrackets(call, part)));

        var count = context.Tally(TallyKind.Footnotes, Guarded, 1) + 1;
        var list = new FootnoteList(context, string.Create(CultureInfo.InvariantCulture, $"{count}:"));
        children = list.Number(children);
        return part.WithChildren(children.AddRange(list.Conclude(key => CopyNote(key, part))));
    }

    /// <summary>Running text has no room for a list.</summary>
    private Nodes InBrackets(ElementNode call, ParentNode part)
    {
        if (CopyNote(FootnoteList.KeyOf(call), part) is not { } note) return [];
        var words = WithoutCalls(note.Children).Rewrite<ElementNode>(Construct.Paragraph, block => [.. block.Children, new TextNode(" ")]);
        return [new TextNode(" "), new ElementNode("small", [new TextNode("("), .. NodeText.Trim(words.AsSpan()), new TextNode(")")])];
    }

    private ElementNode? CopyNote(string key, ParentNode part)
    {
        if (FindNote(key, part.Span) is not { } note)
        {
            context.Report(part.Span, DiagnosticCodes.UnusedFootnote, $"The footnote {Notice.Quote(key)} cannot be shown in here.");
            return null;
        }
        context.Tally(TallyKind.FootnoteCalls, Guarded + key, 1);
        if (!context.TryGrow(part.Span, note.Span.Length)) return null;

        // A guard in the note could call the note again.
        var content = note.Children.Rewrite<ParentNode>(MayHideNotes, inner =>
            [MayHide(inner, _components) ? inner.WithChildren(WithoutCalls(inner.Children)) : inner]);
        foreach (var earlier in context.Processor.Plugins.TakeWhile(other => other != plugin))
            content = earlier.Transform(content, context);
        return note with { IsGuard = false, Children = content };
    }

    private ElementNode? FindNote(string key, SourceSpan part)
    {
        var outermost = _outermost;
        return context.AskAsides(asides =>
        {
            var notes = context.Source.Memory<NoteIndex>(plugin).Find(key, asides);
            return notes.FirstOrDefault(note => Contains(part, note.Span))
                ?? notes.FirstOrDefault(note => !note.IsGuard || Contains(outermost, note.Span));
        });
    }

    /// <summary>The notes by their keys, gathered once for each version of the asides.</summary>
    private sealed class NoteIndex
    {
        private IReadOnlyList<ElementNode>? _version;
        private ILookup<string, ElementNode>? _notes;

        public IEnumerable<ElementNode> Find(string key, IReadOnlyList<ElementNode> asides)
        {
            if (_version != asides) _notes = asides.ToLookup(FootnoteList.KeyOf);
            _version = asides;
            return _notes![key];
        }
    }
}
