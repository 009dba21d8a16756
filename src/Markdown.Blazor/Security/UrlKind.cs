namespace MarkdownBlazor;

/// <summary>What an address is used for.</summary>
public enum UrlKind
{
    /// <summary>The reader may follow it.</summary>
    Link,

    /// <summary>The browser loads it unasked: an image or other media.</summary>
    Image,
}
