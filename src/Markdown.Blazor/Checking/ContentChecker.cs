using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Checking;

/// <summary>Judges what reaches a parameter as text without being an attribute: a label, a caption, and a fence's meta.</summary>
internal static class ContentChecker
{
    /// <summary>The call, without its label if that is refused.</summary>
    public static ComponentNode CheckLabel(ComponentNode call, Registration registration, PluginContext context)
    {
        if (registration.Options.Label is null || CallContent.LabelOf(call, registration) is not { } label) return call;
        if (Passes(label, call, registration, context)) return call;
        return call with { Children = call.Form is CallForm.Text or CallForm.Leaf ? [] : call.Children[1..] };
    }

    /// <summary>The element, or the image in it if that is a figure whose caption is refused.</summary>
    public static ElementNode CheckOverride(ElementNode element, PluginContext context)
    {
        var components = context.Processor.Components;
        if (element is { Construct: Construct.Figure, Children: [ElementNode { Name: "img" } image, ElementNode caption] }
            && components.FindOverride(image) is { Options.Caption: { Parameter: { } parameter } target } registration)
        {
            return Passes(new(parameter, caption.Children, target.Format), image, registration, context) ? element : image;
        }

        // The meta stays in the node, since it is the fence's too. What is reported here is left out when the parameters are set.
        if (element.Info is CodeInfo && components.FindOverride(element) is { } code)
        {
            var judge = new ValueJudge(context.Processor.Policy, element, code);
            foreach (var (name, value) in FenceMeta.For(element, code)) Report(judge.Judge(name, value), element.Span, context);
        }
        return element;
    }

    /// <summary>Why a label or caption is refused, or null. Its text is what <see cref="ContentPart.Format"/> asks for.</summary>
    public static (string, string)? Judge(
        ContentPart part, string text, ParentNode owner, Registration registration, SecurityPolicy policy) =>
        new ValueJudge(policy, owner, registration).Judge(part.Parameter, text, isCheckedHtml: part.Format == ContentFormat.Html);

    private static bool Passes(ContentPart part, ParentNode owner, Registration registration, PluginContext context)
    {
        var typed = part.Format == ContentFormat.Markdown ? part.AsTyped(context.GetSource, context.Processor.Components) : "";
        var text = typed.Length > 0 ? typed : NodeText.Of(part.Nodes, withAlt: true);
        var refusal = Judge(part, text, owner, registration, context.Processor.Policy);
        Report(refusal, owner.Span, context);
        return refusal is null;
    }

    private static void Report((string Code, string Message)? refusal, SourceSpan span, PluginContext context)
    {
        if (refusal is var (code, message)) context.Report(span, code, message);
    }
}
