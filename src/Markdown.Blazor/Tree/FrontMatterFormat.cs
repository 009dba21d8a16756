namespace MarkdownBlazor;

/// <summary>The language of a document's front matter.</summary>
public enum FrontMatterFormat
{
    /// <summary>YAML, between two lines of <c>---</c>.</summary>
    Yaml,

    /// <summary>TOML, between two lines of <c>+++</c>.</summary>
    Toml,
}
