using System.Text;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>Puts values into the attributes of one element or call, and then has it checked as an author's.</summary>
/// <param name="filler">Asks the data.</param>
/// <param name="node">The node with its attributes as written, and its children bound.</param>
/// <param name="labelHasValues">Whether its first children got values, which counts if those are a label for a parameter.</param>
internal sealed class HeadFiller(NodeFiller filler, ParentNode node, bool labelHasValues)
{
    private readonly Registration? _registration = Exposure.RegistrationOf(node, filler.Pass.Setup.Components);

    /// <summary>Whether the last text that was filled got a value, and whether it lacks one.</summary>
    private bool _hasValue, _lacksValue;

    public Nodes Fill(bool isForeign)
    {
        var attributes = ImmutableArray.CreateBuilder<NodeAttribute>(node.Attributes.Length);
        var isWhole = true;
        foreach (var attribute in node.Attributes)
        {
            _lacksValue = false;
            var value = Unbound.TakesValues(attribute) ? FillAttribute(attribute) : attribute.Value;
            if (value is not null) attributes.Add(attribute with { Value = value });
            isWhole &= value is not null && !_lacksValue;
        }

        var filled = node with { Attributes = attributes.DrainToImmutable(), Children = FillContent() };
        if (node.IsGuard && (!isWhole || filled.Children.Length < node.Children.Length))
        {
            var message = GuardRules.Describe(node, "One of its values is missing or refused.");
            filler.Report(new Notice(GuardRules.Withheld, DiagnosticSeverity.Error, node.Span, message));
            return [];
        }
        return Exposure.InPlaceOf(node, filled) ?? filler.Pass.Check.Apply(filled, isForeign, filler.Report);
    }

    /// <summary>The value, or null to leave the attribute out.</summary>
    private string? FillAttribute(NodeAttribute attribute)
    {
        var template = attribute.Value;
        var lone = Placeholder.Read(template) is { } first && first.Length == template.Length ? first : null;
        var target = new ValueTarget(node, attribute, _registration);
        if (target.Wire == WireKind.Binding && lone is { Path: ["state", _] }) return template;

        var value = lone is null ? Interpolate(template, ValueForm.Attribute, target.Escape) : FillLone(lone, template, target);
        if (value is null || !_hasValue || target.FindRefusal(value, lone, filler.IsStrict) is not { } reason) return value;
        filler.Report(node.Span, DataCodes.RefusedValue, $"The value in {Notice.Quote(attribute.Name)} is refused. {reason}");
        return null;
    }

    private string? FillLone(Placeholder placeholder, string typed, ValueTarget target)
    {
        var form = target.TakesType && placeholder.Format is null ? ValueForm.Typed : ValueForm.Attribute;
        var answer = filler.Ask(placeholder, form, node.Span);
        _hasValue = answer.Kind != AnswerKind.Unknown;
        _lacksValue = answer.Kind == AnswerKind.Unknown;
        return answer.Kind switch
        {
            AnswerKind.Unknown => typed,
            AnswerKind.Nothing => null,
            AnswerKind.Value when form == ValueForm.Typed => TypedValues.Tie(answer.Text, answer.Instance!),
            _ => target.MayBeFlag && answer.Instance is false ? null : answer.Text,
        };
    }

    private string Interpolate(string template, ValueForm form, Func<string, string>? escape)
    {
        _hasValue = false;
        var text = new StringBuilder();
        var copied = 0;
        for (var at = 0; Placeholder.Find(template, ref at) is { } placeholder; at += placeholder.Length)
        {
            var answer = filler.Ask(placeholder, form, node.Span);
            _lacksValue |= answer.Kind is AnswerKind.Nothing or AnswerKind.Unknown;
            if (answer.Kind == AnswerKind.Unknown) continue;

            // A default or a gap tells as much about the data as a value does.
            _hasValue = true;
            text.Append(template, copied, at - copied).Append(escape is null ? answer.Text : escape(answer.Text));
            copied = at + placeholder.Length;
        }
        return text.Append(template, copied, template.Length - copied).ToString();
    }

    /// <summary>The children, with values in a fence's code or a bare address, and without a label that would give one away.</summary>
    private Nodes FillContent()
    {
        if (Unbound.IsFenceWithValues(node) || node.Construct == Construct.Autolink)
            return node.Children.Rewrite<TextNode>(text => [text with { Value = FillVerbatim(text.Value) }]);

        if (!filler.IsStrict || node is not ComponentNode call || _registration is null) return node.Children;
        if (!labelHasValues || !Exposure.IsLabelAddress(call, _registration)) return node.Children;
        filler.Report(node.Span, DataCodes.RefusedValue, $"The label is refused. {Exposure.NoAddress}");
        return call.Form is CallForm.Text or CallForm.Leaf ? [] : call.Children[1..];
    }

    /// <summary>A script may draw a fence, with the pictures and links that it names.</summary>
    private string FillVerbatim(string typed)
    {
        var text = Interpolate(typed, ValueForm.Attribute, escape: null);
        if (!filler.IsStrict || !_hasValue || !(node.Construct == Construct.Autolink || Exposure.HoldsAddress(text))) return text;
        if (node.Construct != Construct.Autolink)
            filler.Report(node.Span, DataCodes.RefusedValue, $"This code holds an address, and so gets no values. {Exposure.NoAddress}");
        return typed;
    }
}
