namespace MarkdownBlazor.Extras;

internal sealed class CodeDownloadPlugin() : ButtonPlugin("code-download", HighlightingPlugin.Tag, "highlighting")
{
    protected override string[] AttributeNames { get; } = ["download-label", "file-name"];

    protected override string?[] Values(ElementNode wrapper, LabelOptions labels) =>
        [labels["Download"], wrapper.Children is [ElementNode { Info: CodeInfo code }] ? code.Title : null];
}
