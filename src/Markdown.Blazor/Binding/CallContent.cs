using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Binding;

/// <summary>A call's children, sorted into its label, its named fragments and the rest.</summary>
internal sealed class CallContent
{
    public CallContent(ParentNode node, Registration registration, ElementNode? caption = null)
    {
        var rest = node.Children;
        if (caption is not null && registration.Options.Caption is { Parameter: { } captionParameter } captionTarget)
            Parts.Add(new(captionParameter, caption.Children, captionTarget.Format));
        if (node is ComponentNode call && LabelOf(call, registration) is { } label)
        {
            rest = call.Form is CallForm.Text or CallForm.Leaf ? [] : rest[1..];
            if (!label.Nodes.IsEmpty) Parts.Add(label);
        }
        foreach (var fragment in rest.OfType<FragmentNode>())
        {
            if (registration.FindFragment(fragment.Name) is not { } parameter) continue;
            var earlier = Parts.FindIndex(part => part.Parameter == parameter.Name);
            if (earlier < 0) Parts.Add(new(parameter.Name, fragment.Children, ContentFormat.PlainText));
            else Parts[earlier] = Parts[earlier] with { Nodes = Parts[earlier].Nodes.AddRange(fragment.Children) };
        }
        rest = rest.RemoveAll(child => child is FragmentNode && registration.FindFragment(((FragmentNode)child).Name) is not null);
        Children = node is ComponentNode && rest.All(NodeText.IsBlank) ? [] : rest;
        if (Children.IsEmpty) return;
        var explicitChildren = Parts.FindIndex(part => part.Parameter == ComponentSchema.ChildContent);
        if (explicitChildren < 0) Parts.Add(new(ComponentSchema.ChildContent, Children, ContentFormat.PlainText));
        else Parts[explicitChildren] = Parts[explicitChildren] with { Nodes = Parts[explicitChildren].Nodes.AddRange(Children) };
    }

    /// <summary>The content for each parameter, <c>ChildContent</c> included.</summary>
    public List<ContentPart> Parts { get; } = [];

    /// <summary>The children that no label or named fragment took.</summary>
    public Nodes Children { get; }

    /// <summary>The call's label, if the registration sends it to a parameter.</summary>
    public static ContentPart? LabelOf(ComponentNode call, Registration registration)
    {
        if (registration.Options.Label is not { Parameter: { } parameter } target) return null;
        if (call.Form is CallForm.Text or CallForm.Leaf) return new(parameter, call.Children, target.Format);
        if (call.Children is not [ElementNode { Construct: Construct.Label } label, ..]) return null;
        return new(parameter, label.Children, target.Format);
    }
}
