namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>A table of contents inside a page. It is a component, so that no plugin needs the whole document.</summary>
internal static class Contents
{
    private const string Name = "page-contents";

    public static DirectiveNode Call { get; } = new(Name, CallForm.Leaf);

    public static MarkdownOptions UseContents(this MarkdownOptions options)
    {
        if (options.Components.Contains(Name)) return options;

        options.Components.Add(Name, static _ => static builder =>
        {
            builder.OpenComponent<MarkdownToc>(0);
            builder.AddComponentParameter(1, nameof(MarkdownToc.MinLevel), 2);
            builder.CloseComponent();
        });
        return options;
    }

    /// <summary>Reads a marker that stands alone on a line.</summary>
    public static void AddContents(this MarkdownSyntax syntax, string marker) => syntax.AddBlock(
        "[", line => line.Text.TrimEnd().Equals(marker, StringComparison.OrdinalIgnoreCase) ? Leaf.Line(Call) : null);
}
