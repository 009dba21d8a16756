using System.Globalization;
using System.Text;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Features.Citations;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>Works with a model's answers outside a view.</summary>
public static class MarkdownAnswers
{
    private const int MostCalls = 10, LongestQuote = 160;

    /// <summary>Parses an answer as a view shows it, for an export or a shared tree.</summary>
    /// <param name="processor">The processor.</param>
    /// <param name="text">The Markdown.</param>
    /// <param name="isTruncated">As <see cref="MarkdownView.Truncated"/>.</param>
    /// <param name="citations">As <see cref="MarkdownView.Citations"/>.</param>
    public static MarkdownTree ParseAnswer(
        this MarkdownProcessor processor, string? text, bool isTruncated = false, IReadOnlyList<Citation>? citations = null)
    {
        ArgumentNullException.ThrowIfNull(processor);
        text ??= "";
        var document = new LiveDocument(processor.Adding(CitationPlugin.For(citations, text))) { IsTruncated = isTruncated };
        document.Update(text, isStreaming: isTruncated);
        return document.Tree;
    }

    /// <summary>Writes a short message that asks a model to correct its component calls. It quotes them, with secrets masked.</summary>
    /// <param name="tree">The answer.</param>
    /// <param name="diagnostics">Those of the tree to write about. The default is all that concern a call.</param>
    /// <returns>The message, or null if there is nothing to correct.</returns>
    public static string? ToCorrectionPrompt(this MarkdownTree tree, IEnumerable<MarkdownDiagnostic>? diagnostics = null)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var calls = (diagnostics ?? OfCalls(tree)).GroupBy(diagnostic => diagnostic.Position).Take(MostCalls).ToList();
        if (calls.Count == 0) return null;

        var lines = tree.PublicSource.Split('\n');
        var message = new StringBuilder(calls.Count == 1
            ? "A component call in your answer has a mistake. Write that call again, corrected.\n"
            : "Some component calls in your answer have mistakes. Write those calls again, corrected.\n");
        foreach (var call in calls)
        {
            message.Append(CultureInfo.InvariantCulture, $"\nLine {call.Key.Line}: {Quote(lines, call.Key)}\n");
            foreach (var diagnostic in call) message.Append("- ").Append(diagnostic.Message).Append('\n');
        }

        return message.ToString();
    }

    /// <summary>What the policy refuses has no code of its own for calls, and is told by its position.</summary>
    private static IEnumerable<MarkdownDiagnostic> OfCalls(MarkdownTree tree)
    {
        var positions = tree.Children.Descendants().OfType<ComponentNode>().Select(call => tree.GetPosition(call.Span)).ToHashSet();
        return tree.Diagnostics.Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info
            && (diagnostic.Code.StartsWith("MB01", StringComparison.Ordinal) || positions.Contains(diagnostic.Position)));
    }

    private static string Quote(string[] lines, SourcePosition position)
    {
        if (position.File is not null || position.Line < 1 || position.Line > lines.Length) return "";

        var line = lines[position.Line - 1];
        return Notice.Shorten(line[Math.Clamp(position.Column - 1, 0, line.Length)..], LongestQuote);
    }
}
