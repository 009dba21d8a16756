namespace MarkdownBlazor;

/// <summary>The two tags that call a component by their <c>name</c> attribute.</summary>
public sealed record ShortcodeOptions : FeatureOptions
{
    /// <summary>The tag in the style of a Razor component.</summary>
    public string MatchName { get; set; } = "CustomComponent";

    /// <summary>The tag in the style of a custom element. It is also the empty element that an unknown name gives.</summary>
    public string TagName { get; set; } = "custom-component";
}
