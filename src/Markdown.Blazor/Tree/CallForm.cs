namespace MarkdownBlazor;

/// <summary>How a component or directive was written.</summary>
public enum CallForm
{
    /// <summary><c>&lt;Name&gt;</c></summary>
    Tag,

    /// <summary><c>&lt;CustomComponent name="name" /&gt;</c></summary>
    Shortcode,

    /// <summary><c>:name[label]{attributes}</c> in running text.</summary>
    Text,

    /// <summary><c>::name[label]{attributes}</c> alone on a line.</summary>
    Leaf,

    /// <summary><c>:::name</c> and <c>:::</c> around blocks.</summary>
    Container,
}
