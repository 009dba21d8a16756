namespace MarkdownBlazor;

/// <summary>Options for the edit link on each heading.</summary>
public sealed record HeadingLineOptions : FeatureOptions
{
    /// <summary>Where the link goes.</summary>
    public HeadingLinkPosition Position { get; set; }

    /// <summary>The deepest level that gets a link.</summary>
    public int MaxDepth { get; set; } = 6;

    /// <summary>
    /// The link's address, in which <c>{start}</c> and <c>{end}</c> stand for the section's first and last lines. It is trusted.
    /// </summary>
    public string UrlPattern { get; set; } = "edit/{start}/{end}";

    /// <summary>The link's text. It is translated like the library's own words.</summary>
    public string LinkText { get; set; } = "Edit";

    /// <summary>The class of the <c>div</c> around a heading and its link, in which <c>{depth}</c> stands for the level.</summary>
    public string? ClassName { get; set; }
}

/// <summary>The places for a heading's edit link.</summary>
public enum HeadingLinkPosition
{
    /// <summary>In the heading, after its text.</summary>
    Append,

    /// <summary>In the heading, before its text.</summary>
    Prepend,

    /// <summary>After the heading, in a <c>div</c> with it.</summary>
    After,

    /// <summary>Before the heading, in a <c>div</c> with it.</summary>
    Before,
}
