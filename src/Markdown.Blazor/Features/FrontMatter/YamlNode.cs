namespace MarkdownBlazor.Features.FrontMatter;

internal enum YamlKind
{
    /// <summary>Text without quotes, which may stand for a number or another type.</summary>
    Plain,
    Text,
    Alias,
    List,
    Map,
}

/// <summary>A YAML value as it is written.</summary>
internal sealed class YamlNode(YamlKind kind, int offset, string text = "")
{
    public YamlKind Kind { get; } = kind;

    public int Offset { get; } = offset;

    /// <summary>A scalar's value, or the name of an alias.</summary>
    public string Text { get; } = text;

    /// <summary>A list's items, or a map's keys and values in turn.</summary>
    public IReadOnlyList<YamlNode> Children { get; init; } = [];

    public string? Anchor { get; set; }

    public string? Tag { get; set; }

    /// <summary>The source of an alias or of a value in brackets, which may turn out not to be meant as one.</summary>
    public string? Typed { get; set; }

    public bool IsScalar => Kind is YamlKind.Plain or YamlKind.Text;
}
