namespace MarkdownBlazor;

/// <summary>Options for <c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>.</summary>
public sealed record InlineStyleOptions : FeatureOptions
{
    /// <summary>What text between single tildes is.</summary>
    public SingleTilde SingleTilde { get; set; }
}

/// <summary>The meanings of <c>~text~</c>.</summary>
public enum SingleTilde
{
    /// <summary>A subscript, if it holds no space.</summary>
    Subscript,

    /// <summary>Struck-through text, as on GitHub.</summary>
    Strikethrough,

    /// <summary>Nothing: the tildes show.</summary>
    Text,
}
