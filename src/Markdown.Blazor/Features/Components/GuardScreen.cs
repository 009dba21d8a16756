using MarkdownBlazor.Binding;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Components;

/// <summary>
/// Withholds the children that a guard has failed to take: its start stayed text, being mistyped or past a limit, or its block ended
/// before it did. They stand after it as ordinary nodes, up to its end as typed, or else to the end of the document.
/// </summary>
internal sealed class GuardScreen(PluginContext context)
{
    public const string Unreadable = "MB028";

    private const string Tags = "tags", Fences = "fences";

    /// <summary>More than an end tag or a closing fence takes.</summary>
    private const int TailLength = 200;

    private readonly ComponentMap _components = context.Processor.Components;
    private readonly bool _readsData = context.Source.MayHoldConditions;
    private int _openTags, _openFences;
    private bool _hasWithheld;

    /// <summary>Whether the rest of the current siblings is a guard's label.</summary>
    private bool _isInLabel;

    private bool IsWithholding => _openTags > 0 || _openFences > 0 || _isInLabel;

    public static Nodes Apply(Nodes nodes, PluginContext context)
    {
        // What the library puts after the last block is no guard's child.
        if (nodes is [ElementNode { Construct: Construct.Footnotes or Construct.Encrypted }, ..])
            return new GuardScreen(context).Screen(nodes, null);

        var tags = (int)context.Tally(TallyKind.OpenGuards, Tags, 0, context.BlockStart);
        var fences = (int)context.Tally(TallyKind.OpenGuards, Fences, 0, context.BlockStart);
        var screen = new GuardScreen(context) { _openTags = tags, _openFences = fences };
        var shown = screen.Screen(nodes, null);
        if (screen._openTags != tags) context.Tally(TallyKind.OpenGuards, Tags, screen._openTags - tags);
        if (screen._openFences != fences) context.Tally(TallyKind.OpenGuards, Fences, screen._openFences - fences);
        return shown;
    }

    private static bool IsVerbatim(ParentNode node) =>
        node.Construct is Construct.CodeBlock or Construct.InlineCode or Construct.Math or Construct.InlineMath;

    private static bool IsTypeArgument(TextNode text, MarkdownNode before) =>
        before is TextNode { Value: [.., var last] }
        && char.IsLetterOrDigit(last)
        && text.Value is ['<', not '/', .., '>']
        && !text.Value.AsSpan().ContainsAny(" \t\n");

    /// <summary>Whether an author wrote the piece as it reads, with no escape or entity to say that it is text.</summary>
    private static bool IsUnescaped(ReadOnlySpan<char> piece, ReadOnlySpan<char> source)
    {
        for (int at; (at = source.IndexOf(piece)) >= 0; source = source[(at + piece.Length)..])
        {
            if (at == 0 || source[at - 1] != '\\') return true;
        }
        return false;
    }

    private Nodes Screen(Nodes nodes, ParentNode? parent)
    {
        var result = new NodeListEditor(nodes);
        for (var i = 0; i < nodes.Length; i++)
        {
            // Where withholding ends depends on all the text after its start, and a fold must not come back into it.
            var isShown = !IsWithholding;
            if (!isShown && !_hasWithheld) context.NeedWholeBlock();
            _hasWithheld |= !isShown;
            var node = nodes[i] switch
            {
                TextNode text when i == 0 || !IsTypeArgument(text, nodes[i - 1]) => ScreenText(text),
                ParentNode inner when !IsVerbatim(inner) => ScreenParent(inner, parent, nodes.ElementAtOrDefault(i + 1)),
                var other => other,
            };
            if (isShown && node is not null) result.Add(node);
        }
        return result.ToNodes();
    }

    private ParentNode? ScreenParent(ParentNode node, ParentNode? parent, MarkdownNode? next)
    {
        // ":guard[text]{roles="admin" is a call without attributes, and ":guard[text" one without children.
        if (node is DirectiveNode { IsGuard: true, Form: CallForm.Text } && next is TextNode { Value: ['{' or '[', ..] })
        {
            Report(node.Span, "cannot be read", "the end of its block");
            _isInLabel = true;
            return null;
        }
        if (node is ElementNode { Construct: Construct.Image } && HasGuardInAlt(node))
        {
            Report(node.Span, "cannot stand in an image's text", "the end of the image");
            return null;
        }

        var wasInLabel = _isInLabel;
        var screened = node.WithChildren(Screen(node.Children, node));
        if (node is not ElementNode { Tag.IsInline: true }) _isInLabel = wasInLabel;
        if (node.IsGuard && !node.IsUnfinished) OpenIfCutShort(node, parent);
        return screened is { Construct: Construct.Paragraph, Children.IsEmpty: true } ? null : screened;
    }

    private bool HasGuardInAlt(ParentNode image) =>
        TypedGuard.Find(context.GetSource(image.Span), 0, _components, _readsData) is { Opens: true };

    private void OpenIfCutShort(ParentNode guard, ParentNode? parent)
    {
        var length = Math.Min(TailLength, guard.Span.Length);
        var tail = context.GetSource(guard.Span.Slice(guard.Span.Length - length, length)).AsSpan().TrimEnd();
        if (tail.IsEmpty || IsClosed(guard, tail, parent)) return;

        if (guard is DirectiveNode or DataNode) _openFences++;
        else _openTags++;

        // At the top level it has taken the rest of the document.
        if (parent is not null) Report(guard.Span, "is not closed in the block that it starts in", "its end");
    }

    private static bool IsClosed(ParentNode guard, ReadOnlySpan<char> tail, ParentNode? parent)
    {
        // An outer container's fence closes an inner one too.
        if (guard is DirectiveNode { Form: not CallForm.Container } or DataNode { Kind: DataKind.Else }) return true;
        if (guard is DirectiveNode or DataNode) return parent is DirectiveNode or DataNode || tail.EndsWith(":::");
        if (guard.Children.IsEmpty && tail.EndsWith("/>")) return true;
        return tail.LastIndexOf("</") is >= 0 and var start
            && tail[start..] is [_, _, .. var name, '>']
            && ComponentName.Comparer.Equals(name.Trim().ToString(), guard.Name);
    }

    private TextNode? ScreenText(TextNode text)
    {
        var (shown, source) = (text, (string?)null);
        for (var from = 0; TypedGuard.Find(text.Value, from, _components, _readsData) is { } typed; from = typed.End)
        {
            if (typed.Opens && !IsWithholding)
            {
                source ??= context.GetSource(text.Span);
                if (!IsUnescaped(text.Value.AsSpan(typed.Start..typed.End), source)) continue;
                if (ReferenceEquals(shown, text)) shown = text with { Value = text.Value[..typed.Start] };
                Report(text.Span, "cannot be read", "its end");
            }
            Count(typed.Kind);
        }
        return shown.Value.Length > 0 ? shown : null;
    }

    private void Count(TypedGuardKind kind)
    {
        switch (kind)
        {
            case TypedGuardKind.StartTag: _openTags++; break;
            case TypedGuardKind.EndTag when _openTags > 0: _openTags--; break;
            case TypedGuardKind.OpeningFence: _openFences++; break;
            case TypedGuardKind.OtherFence when _openFences > 0: _openFences++; break;
            case TypedGuardKind.ClosingFence when _openFences > 0: _openFences--; break;
            case TypedGuardKind.Label: _isInLabel = true; break;
        }
    }

    private void Report(SourceSpan span, string fault, string end) => context.Report(
        span,
        Unreadable,
        $"A guard here {fault}, so the text up to {end} is withheld. To mention a guard, write it as code.",
        DiagnosticSeverity.Error);
}
