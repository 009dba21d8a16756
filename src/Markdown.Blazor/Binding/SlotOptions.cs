namespace MarkdownBlazor;

/// <summary>Options for slots.</summary>
public sealed record SlotOptions : FeatureOptions
{
    /// <summary>The slot's tag.</summary>
    public string TagName { get; set; } = "slot";

    /// <summary>The attribute that holds its name.</summary>
    public string NameAttribute { get; set; } = "name";

    /// <summary>Is asked for the value of a slot that the view has none for. Null leaves it to <see cref="Fallback"/>.</summary>
    public Func<SlotNode, object?>? Replacer { get; set; }

    /// <summary>What becomes of a slot with no value.</summary>
    public SlotFallback Fallback { get; set; }

    internal Nodes WithoutValue(SlotNode slot) => Fallback switch
    {
        SlotFallback.Remove => [],
        SlotFallback.Keep => [new ElementNode(TagName, slot.Children) { Span = slot.Span, Attributes = [new(NameAttribute, slot.Name)] }],
        _ => slot.Children,
    };
}

/// <summary>What shows for a slot with no value.</summary>
public enum SlotFallback
{
    /// <summary>Its default content.</summary>
    Unwrap,

    /// <summary>Nothing.</summary>
    Remove,

    /// <summary>The element itself, around its default content.</summary>
    Keep,
}
