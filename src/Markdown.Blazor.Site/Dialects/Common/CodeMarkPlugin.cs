using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

internal readonly record struct CodeLine(string Text, bool IsMarked = false);

/// <summary>Takes a tool's markers out of code, also of code from files, and lists the lines that they mark in the block's meta.</summary>
internal sealed class CodeMarkPlugin : MarkdownPlugin
{
    private readonly string[] _signs;
    private readonly Func<string[], List<CodeLine>> _read;

    /// <param name="name">The plugin's name.</param>
    /// <param name="signs">Code with none of these has no marker.</param>
    /// <param name="read">Gives the lines that show.</param>
    public CodeMarkPlugin(string name, string[] signs, Func<string[], List<CodeLine>> read)
        : base(name, PluginStage.Normalize, PluginScope.Node)
    {
        _signs = signs;
        _read = read;
        Before = ["components"];
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.CodeBlock, block =>
    {
        if (block is not { Info: CodeInfo info, Children: [ElementNode code] }) return [block];

        var text = code.Children.GetText();
        var isSpliced = code.Children.Any(child => child is ElementNode { Construct: Construct.CodeBlock });
        var mayHaveMarker = Array.Exists(_signs, sign => text.Contains(sign, StringComparison.Ordinal));
        if (!(isSpliced || mayHaveMarker) || !context.NeedWhole(block)) return [block];

        var lines = _read(TextLines.Split(text));
        var shown = new TextNode(string.Concat(lines.Select(line => line.Text + '\n'))) { Span = code.Span };
        var marked = info with { Meta = Fences.Join(info.Meta, Marked(lines)) };
        return [block with { Info = marked, Children = [code with { Children = [shown] }] }];
    });

    private static string Marked(List<CodeLine> lines)
    {
        var numbers = string.Join(',', Enumerable.Range(1, lines.Count).Where(number => lines[number - 1].IsMarked));
        return numbers.Length == 0 ? "" : $"{{{numbers}}}";
    }
}
