namespace MarkdownBlazor.Extras;

/// <summary>Gives the element of an earlier plugin another button, which shows where its label is set.</summary>
internal abstract class ButtonPlugin : WrappingPlugin
{
    /// <summary>Naming the earlier plugin makes options throw that lack it.</summary>
    protected ButtonPlugin(string name, string tag, string earlierPlugin)
        : base(name, tag, Late) => After = [earlierPlugin];

    public sealed override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.Wrapper, wrapper =>
    {
        if (!IsOwn(wrapper)) return [wrapper];

        foreach (var (attribute, value) in AttributeNames.Zip(Values(wrapper, context.Options.Labels)))
        {
            if (value is not null) wrapper = wrapper.WithAttribute(attribute, value, isTrusted: true);
        }

        return [wrapper];
    });

    /// <summary>A value, or null, for each of the attribute names.</summary>
    protected abstract string?[] Values(ElementNode wrapper, LabelOptions labels);
}
