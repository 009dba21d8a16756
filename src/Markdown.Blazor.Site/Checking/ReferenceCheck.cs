using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Checking;

/// <summary>Finds <c>[text][label]</c> with no definition, which Markdown leaves as text without a word.</summary>
internal static class ReferenceCheck
{
    public static void Check(MarkdownTree tree, string path, List<MarkdownDiagnostic> problems) =>
        Visit(tree.Children, tree, path, problems);

    private static void Visit(Nodes nodes, MarkdownTree tree, string path, List<MarkdownDiagnostic> problems)
    {
        foreach (var node in nodes)
        {
            if (node is ParentNode parent && !IsVerbatim(parent)) Visit(parent.Children, tree, path, problems);
            else if (node is TextNode text && text.Value.Contains("][", StringComparison.Ordinal))
                CheckText(text.Span, tree, path, problems);
        }
    }

    private static bool IsVerbatim(ParentNode node) =>
        node.Construct is Construct.Math or Construct.InlineMath || node.Name is "code" or "pre" or "kbd" or "samp" or "script" or "style";

    /// <summary>It reads the source, in which an escaped bracket still has its backslash.</summary>
    private static void CheckText(SourceSpan span, MarkdownTree tree, string path, List<MarkdownDiagnostic> problems)
    {
        var source = tree.GetSource(span);
        var position = tree.GetPosition(span).In(path);
        var (counted, open) = (0, -1);
        for (var i = 0; i < source.Length - 1; i++)
        {
            if (source[i] == '\\') i++;
            else if (source[i] == '[') open = i;
            else if (source[i] == ']' && source[i + 1] == '[' && LabelAt(source, open, i) is { } label)
            {
                var start = Math.Max(counted, open);
                position = Advance(position, source.AsSpan(counted..start));
                counted = start;
                var message = $"The reference {Problem.Quote(label)} is not defined.";
                problems.Add(Problem.Error(SiteCodes.UndefinedReference, position, message));
            }
        }
    }

    /// <summary>Gives null for what is likelier an index, as in <c>grid[i][j]</c>, or two citations, as in <c>[1][2]</c>.</summary>
    private static string? LabelAt(string source, int open, int close)
    {
        var isIndex = open > 0 && (char.IsAsciiLetterOrDigit(source[open - 1]) || source[open - 1] is ']' or ')' or '_');
        var rest = source.AsSpan(close + 2);
        var length = rest.IndexOfAny('[', ']');
        if (isIndex || length < 0 || rest[length] != ']') return null;

        var text = open < 0 ? "" : source[(open + 1)..close];
        var label = length == 0 ? text : rest[..length].ToString();
        var isCitation = text.Length > 0 && !text.Any(char.IsLetter);
        return string.IsNullOrWhiteSpace(label) || isCitation || label.StartsWith('^') ? null : label;
    }

    private static SourcePosition Advance(SourcePosition position, ReadOnlySpan<char> text) => text.Contains('\n')
        ? position with { Line = position.Line + text.Count('\n'), Column = text.Length - text.LastIndexOf('\n') }
        : position with { Column = position.Column + text.Length };
}
