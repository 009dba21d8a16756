using System.Globalization;

namespace MarkdownBlazor.Extras;

/// <summary>Runs after the other two, and takes the code blocks that they leave.</summary>
internal sealed class HighlightingPlugin(bool lineNumbers) : WrappingPlugin("highlighting", Tag, Late + 1)
{
    public const string Tag = "md-code";

    protected override string[] AttributeNames { get; } =
        ["language", "marked-lines", "first-line", "copy-label", "copied-label", "copy-failed-label"];

    public override Nodes Transform(Nodes nodes, PluginContext context) => Rewrite(nodes, Construct.CodeBlock, context, block =>
    {
        var code = block.Info as CodeInfo;
        var labels = context.Options.Labels;
        return Wrap(
            block,
            ("language", code?.Language),
            ("marked-lines", MarkedLines(code)),
            ("first-line", FirstLine(code)?.ToString(CultureInfo.InvariantCulture)),
            ("copy-label", labels["Copy"]),
            ("copied-label", labels["Copied"]),
            ("copy-failed-label", labels["Not copied"]));
    });

    private static string? MarkedLines(CodeInfo? code) => code is { MarkedLines.IsEmpty: false }
        ? string.Join(',', code.MarkedLines.Select(range => string.Create(CultureInfo.InvariantCulture, $"{range.First}-{range.Last}")))
        : null;

    /// <summary>The number of the first line, or null for no numbers.</summary>
    private int? FirstLine(CodeInfo? code)
    {
        var value = code?.Values.LastOrDefault(pair => pair.Key.Equals("showLineNumbers", StringComparison.OrdinalIgnoreCase)).Value;
        if (value is null) return lineNumbers ? 1 : null;
        if (value.Equals("false", StringComparison.OrdinalIgnoreCase)) return null;
        return int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var first) ? first : 1;
    }
}
