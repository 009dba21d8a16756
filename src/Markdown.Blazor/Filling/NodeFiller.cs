using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>Binds the nodes of one <see cref="BoundPart"/>.</summary>
internal sealed class NodeFiller(BindingPass pass, BoundPart part, BoundPart? previous, DataScope scope)
{
    private static readonly ConstructSet MayLoadImages =
        ConstructSet.Of(Construct.Image, Construct.Component, Construct.RawHtml, Construct.Directive) | ConstructSet.Data;

    public BindingPass Pass => pass;

    public BoundPart Part => part;

    public BoundPart? Previous => previous;

    public DataScope Scope => scope;

    public bool IsStrict => pass.Setup.Processor.Policy.IsStrict;

    public Nodes Fill(Nodes nodes, Place place)
    {
        var wanted = IsStrict && place.IsConditional ? MayLoadImages : ConstructSet.Data;
        if (!nodes.Hold(wanted)) return nodes;

        var result = new List<MarkdownNode>(nodes.Length);
        foreach (var node in nodes)
        {
            var filled = node is ParentNode parent && node.Holds.Overlaps(wanted) ? Fill(parent, place) : [node];
            foreach (var piece in filled) Append(result, piece);
        }
        return [.. result];
    }

    /// <summary>Binds an element or a call, whose children a function gives for the place inside it.</summary>
    public Nodes FillAround(ParentNode node, Place place, Func<Place, Nodes> fillChildren)
    {
        var inside = place.Enter(node);
        var isUnbound = Unbound.Is(node);
        var labelHasValues = Unbound.HasLabelWithValues(node, pass.Setup.Components);
        var captionHasValues = node.Construct == Construct.Figure && node.Children.Hold(ConstructSet.Data);
        node = node.WithChildren(fillChildren(inside));
        if (IsStrict && captionHasValues) node = Exposure.WithoutCaptionAsAddress(node, this);

        var shown = isUnbound ? new HeadFiller(this, Unbound.Unshelve(node), labelHasValues).Fill(inside.IsForeign) : [node];
        if (IsStrict && inside.IsConditional && shown is [ParentNode head, ..])
            shown = Exposure.WithoutForeignImages(head, this).AddRange(shown[1..]);
        if (isUnbound && shown is [ComponentNode field, ..]) AddWired(field);
        return shown;
    }

    /// <summary>Binds one branch of a condition or a loop.</summary>
    public Nodes FillBranch(Nodes content, Place place)
    {
        if (BranchIds.AreIn(content))
        {
            part.IsVolatile = true;
            content = pass.Ids.Claim(content);
        }
        return Fill(content, place with { IsConditional = true });
    }

    public Answer Ask(Placeholder placeholder, ValueForm form, SourceSpan span)
    {
        if (pass.IsExhausted) return new(AnswerKind.Nothing);
        var answer = Report(part.Ask(data => Answer.To(placeholder, form, data), scope), span);
        part.Growth += answer.Text.Length;
        return pass.TryGrow(span, answer.Text.Length) ? answer : new(AnswerKind.Nothing);
    }

    public Answer Ask(string test, SourceSpan span) => Report(part.Ask(data => Answer.To(test, data), scope), span);

    public Answer Report(Answer answer, SourceSpan span)
    {
        if (answer.Problem is { } problem) Report(span, answer.Code!, problem);
        return answer;
    }

    public void Report(SourceSpan span, string code, string message)
    {
        var severity = code == DataCodes.UnreadableCondition ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        Report(new Notice(code, severity, span, message));
    }

    public void Report(Notice notice) => Notice.AddTo(part.Notices ??= [], notice, pass.Setup.Limits);

    /// <summary>Text is joined here, so that a repeat that is kept needs no mending.</summary>
    private static void Append(List<MarkdownNode> nodes, MarkdownNode node)
    {
        const int LongestJoined = 1_000;
        if (node is TextNode { Value.Length: 0 }) return;
        if (node is TextNode text && nodes is [.., TextNode { Value.Length: < LongestJoined } before])
            nodes[^1] = new TextNode(before.Value + text.Value) { Span = before.Span.Through(text.Span) };
        else nodes.Add(node);
    }

    private void AddWired(ComponentNode call)
    {
        (part.Fields ??= []).Add(call);
        if (pass.Setup.Actions?.Split(' ') is not { } offered || pass.Setup.Components.Resolve(call) is not { } registration) return;
        foreach (var attribute in call.Attributes)
        {
            if (Wiring.KindOf(attribute, registration) != WireKind.Action) continue;
            if (offered.Contains(attribute.Value, ComponentName.Comparer)) continue;
            var message = $"The view offers no action {Notice.Quote(attribute.Value)}.{ComponentName.Suggest(attribute.Value, offered)}";
            Report(call.Span, DiagnosticCodes.ForbiddenParameter, message);
        }
    }

    private Nodes Fill(ParentNode node, Place place) => node switch
    {
        DataNode { Kind: DataKind.Value } value => [new TextNode(TextOf(value, place)) { Span = value.Span }],
        DataNode condition => Branching.Fill(condition, place, this),
        _ => FillAround(node, place, inside => Fill(node.Children, inside)),
    };

    private string TextOf(DataNode value, Place place)
    {
        if (place.IsCode || Placeholder.Read(value.Expression) is not { } placeholder) return NodeText.Of(value.Children);
        var answer = Ask(placeholder, ValueForm.Prose, value.Span);
        if (answer.Kind != AnswerKind.Unknown) return answer.Text;
        if (!value.Children.IsEmpty) return NodeText.Of(value.Children);

        if (placeholder.Default is null)
            Report(value.Span, DataCodes.MissingValue, $"The data has no {Notice.Quote(placeholder.Path[0])}.");
        return placeholder.Default ?? "";
    }
}
