using System.Text;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Collects the HTML between two Markdown blocks, and lays it out so that every line of it is read as HTML.</summary>
internal sealed class HtmlRun(WritingRules rules)
{
    /// <summary>A comment. It makes the line that it starts HTML, and ends whatever block was open.</summary>
    public const string Nothing = "<!-- -->";

    /// <summary>
    /// Stands for a line end that must be kept as it is. No text holds it, since a carriage return is written as an entity.
    /// </summary>
    private const char KeptLineEnd = '\r';

    private readonly StringBuilder _html = new();

    public bool IsBlank { get; private set; } = true;

    public void Add(string markup, bool startsLine = false)
    {
        if (markup.Length == 0) return;
        if (startsLine) _html.Append('\n');
        _html.Append(markup);
        IsBlank = false;
    }

    public void AddText(string text)
    {
        IsBlank &= text.AsSpan().IsBlank();
        AppendText(text, '\n');
    }

    /// <summary>Adds an element whose white space matters.</summary>
    public void AddVerbatim(ElementNode element, MarkdownWriter writer)
    {
        // Only a block that starts with the element's own tag goes on over blank lines.
        var text = NodeText.Of(element.Children);
        var isLiteral = element.Tag.Has(TagTraits.RawText) && element.Name is not ("textarea" or "title");
        var startsLine = (isLiteral || !element.Tag.IsInline) && text.Contains('\n');
        var (start, end) = CallSyntax.TagsOf(element, rules);
        Add(start, startsLine);
        if (isLiteral) _html.Append(text.ReplaceLineEndings(KeptLineEnd.ToString()));
        else AppendAll(element.Children, writer);
        Add(end);
    }

    /// <summary>Returns the lines so far, or null if they are blank.</summary>
    /// <param name="isTight">Whether no blank line may be written, so that a block cannot be ended by one.</param>
    /// <param name="mayStayOpen">Whether a lone tag may open a block even so: it follows no text, and the container ends after it.</param>
    /// <param name="isLast">Whether the container ends after it.</param>
    public string? Take(bool isTight, bool mayStayOpen, bool isLast)
    {
        var lines = IsBlank ? [] : _html.ToString().Trim(' ', '\t', '\n').Split('\n').Where(line => !line.AsSpan().IsBlank()).ToList();
        _html.Clear();
        IsBlank = true;
        if (lines.Count == 0) return null;

        var (text, isOpen) = (new StringBuilder(), false);
        foreach (var written in lines)
        {
            var line = isOpen ? written : written.TrimStart(' ', '\t');
            var isVerbatim = TagLines.OpensVerbatim(line) && (!isOpen || (!isTight && HasBlankLine(line)));
            if (text.Length > 0) text.Append(isOpen && isVerbatim ? "\n\n" : "\n");

            if (isVerbatim) isOpen = false;
            else if (!isOpen
                && !(isOpen = (!isTight || isLast) && (TagLines.OpensBlock(line) || ((!isTight || mayStayOpen) && IsLoneTag(line)))))
            {
                text.Append(Nothing);
            }
            text.Append(isVerbatim ? KeepLines(line)
                : isOpen && !HasBlankLine(line) ? line.Replace(KeptLineEnd, '\n')
                : line.Replace(KeptLineEnd.ToString(), "&#10;", StringComparison.Ordinal));
        }

        return text.ToString();
    }

    /// <summary>The block ends on the line of its end tag, so line ends after that one cannot be kept.</summary>
    private static string KeepLines(string line)
    {
        var end = line.IndexOf($"</{TagScanner.NameOf(line)}>", StringComparison.Ordinal) is >= 0 and var at ? at : line.Length;
        return line[..end].Replace(KeptLineEnd, '\n') + line[end..].Replace(KeptLineEnd.ToString(), "&#10;", StringComparison.Ordinal);
    }

    private static bool HasBlankLine(string line) => line.Split(KeptLineEnd).Any(part => part.AsSpan().IsBlank());

    private bool IsLoneTag(string line) =>
        TagScanner.Scan(line) is { Outcome: ScanOutcome.Whole } scan && line.AsSpan(scan.Length).IsBlank()
        && TagKinds.Of(scan.Name, rules.Processor) is var kind
        && (kind == TagKind.Html || (kind == TagKind.Unknown && rules.Processor.Policy.IsTrusted))
        && scan.Name is not ("pre" or "script" or "style" or "textarea");

    private void AppendAll(Nodes nodes, MarkdownWriter writer)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode text) AppendText(text.Value, KeptLineEnd);
            else if (node is not ElementNode element) _html.Append(CallBlocks.OnOneLine((ParentNode)node, writer));
            else
            {
                var (start, end) = CallSyntax.TagsOf(element, rules);
                _html.Append(start);
                AppendAll(element.Children, writer);
                _html.Append(end);
            }
        }
    }

    private void AppendText(string text, char lineEnd)
    {
        for (var i = 0; i < text.Length; i++)
        {
            // A line of colons would close a container around the HTML.
            var isSpecial = text[i] is '<' or '\r' or '\u00A0'
                || AttributeSyntax.MayStartHtmlEntity(text, i)
                || text.AsSpan(i).StartsWith(":::")
                || (rules.Reserved is { Length: > 0 } reserved && text.AsSpan(i).StartsWith(reserved) && !char.IsSurrogate(text[i]));
            _ = isSpecial ? _html.Append(AttributeSyntax.Entity(text[i])) : _html.Append(text[i] == '\n' ? lineEnd : text[i]);
        }
    }
}
