namespace MarkdownBlazor.Extras;

internal sealed class TableCopyPlugin() : WrappingPlugin("table-copy", Tag, Late)
{
    public const string Tag = "md-table";

    protected override string[] AttributeNames { get; } = ["copy-markdown-label", "copy-csv-label", "copied-label", "copy-failed-label"];

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        nodes = Rewrite(nodes, Construct.Table, context, WrapTable);
        return Rewrite(nodes, Construct.RawHtml, context, element => element.Name == "table" ? WrapTable(element) : element);

        ElementNode WrapTable(ElementNode table)
        {
            var labels = context.Options.Labels;
            return Wrap(
                table,
                ("copy-markdown-label", labels["Copy as Markdown"]),
                ("copy-csv-label", labels["Copy as CSV"]),
                ("copied-label", labels["Copied"]),
                ("copy-failed-label", labels["Not copied"]));
        }
    }
}
