using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Parsing.Rules;

namespace MarkdownBlazor;

/// <summary>Reads running text at a trigger character.</summary>
/// <returns>
/// True after a call that moves the reader on, such as <see cref="InlineReader.Add"/>. False leaves the text to other rules.
/// </returns>
public delegate bool InlineSyntaxRule(InlineReader reader);

/// <summary>
/// A paragraph, heading or cell, as an inline rule sees it. Indexes count from the trigger character. It is valid during the call only.
/// </summary>
public sealed class InlineReader
{
    private readonly InlineScanner _scanner;

    internal InlineReader(InlineScanner scanner) => _scanner = scanner;

    /// <summary>The text from the trigger on.</summary>
    public ReadOnlySpan<char> Rest => _scanner.Rest;

    /// <summary>The plain text that ends at the trigger. A node may start in it.</summary>
    public ReadOnlySpan<char> Before => _scanner.Text.AsSpan(_scanner.PlainStart.._scanner.Position);

    /// <summary>Whether the text is streaming, and more of it may join <see cref="Rest"/>.</summary>
    public bool MayGrow => _scanner.Ending != LeafEnd.Closed;

    /// <summary>Whether a square bracket is open that may start a link's text.</summary>
    public bool IsInBrackets => _scanner.Brackets.IsInLinkText;

    /// <summary>Whether the trigger starts a list item's text.</summary>
    public bool IsAtItemStart => _scanner.IsAtItemStart;

    /// <summary>Whether the text is a heading's.</summary>
    public bool IsInHeading => _scanner.Leaf is Markdig.Syntax.HeadingBlock;

    internal MarkdownProcessor Processor => _scanner.Processor;

    /// <summary>Gets the character at an index, which may be negative. Outside the text it is a line feed.</summary>
    public char Peek(int index) => _scanner.Peek(index);

    /// <summary>Whether a stream stops at or before an index, in the middle of a line.</summary>
    public bool IsCutAt(int index) => _scanner.IsCutAt(_scanner.Position + index);

    /// <summary>Whether the markers at an index have emphasis or another pair to close that is open before the trigger.</summary>
    public bool ClosesPair(int index) => _scanner.Delimiters.IsAwaited(_scanner.Position + index);

    /// <summary>Gets where a stretch of the text stands.</summary>
    public SourceSpan SpanOf(int start, int end) => _scanner.SpanOf(_scanner.Position + start, _scanner.Position + end);

    /// <summary>Gets what <see cref="SyntaxLine.Define"/> gave a name, or null. The block is parsed again when that changes.</summary>
    public string? Lookup(string name) =>
        PluginDefinitions.ValueOf(_scanner.Walker.Lookup(PluginDefinitions.KeyOf(name)))
        ?? Processor.SharedDefinitions?.GetValueOrDefault(name);

    /// <summary>Whether the document defines a link's label. The block is parsed again when that changes.</summary>
    public bool IsLinkDefined(string label) => _scanner.Walker.Lookup(LinkLabel.Normalize(label)) is not null;

    /// <summary>Whether the app has registered a component under a name.</summary>
    public bool IsComponent(string name) => Processor.Components.FindCall(name) is not null;

    /// <summary>Puts a node in the place of the text up to an index, and gives it that position unless it has one.</summary>
    /// <param name="node">The node.</param>
    /// <param name="end">The index after its text.</param>
    /// <param name="start">Where its text starts, if that is in <see cref="Before"/> and so negative.</param>
    /// <returns>True.</returns>
    public bool Add(MarkdownNode node, int end, int start = 0)
    {
        ArgumentNullException.ThrowIfNull(node);
        ThrowUnlessInReach(start, end);
        var position = _scanner.Position;
        if (node is TextNode { Value: var text })
            return _scanner.Add(new(text.Length == 0 ? TokenKind.Hidden : TokenKind.Decoded, position + start, position + end, text));

        var placed = node.Span == default ? node with { Span = SpanOf(start, end) } : node;
        return _scanner.Add(new(TokenKind.Node, position + start, position + end, placed));
    }

    /// <summary>Like <see cref="Add"/>, for a node whose children are a part of its text, read as Markdown.</summary>
    /// <param name="node">The node.</param>
    /// <param name="content">The part of <see cref="Rest"/> that it holds. It starts after the trigger.</param>
    /// <param name="end">The index after its text.</param>
    /// <returns>True.</returns>
    public bool Wrap(ParentNode node, Range content, int end)
    {
        ArgumentNullException.ThrowIfNull(node);
        ThrowUnlessInReach(0, end);
        var (offset, length) = content.GetOffsetAndLength(end);
        ArgumentOutOfRangeException.ThrowIfZero(offset, nameof(content));

        var start = _scanner.Position + offset;
        var isCut = IsCutAt(offset + length);
        var wrapped = new WrappedText(node with { Span = SpanOf(0, end) }, new(_scanner.Source, start, start + length), isCut);
        return _scanner.Add(new(TokenKind.Wrapped, _scanner.Position, _scanner.Position + end, wrapped));
    }

    /// <summary>Leaves characters as plain text, without trying other rules on them.</summary>
    /// <returns>True.</returns>
    public bool Skip(int count)
    {
        ThrowUnlessInReach(0, count);
        return _scanner.Skip(count);
    }

    /// <summary>Shows nothing from the trigger on, because the syntax is unfinished.</summary>
    /// <returns>False, with nothing held back, unless the text <see cref="MayGrow"/>.</returns>
    public bool HoldBack() => MayGrow && _scanner.HoldBack();

    /// <summary>
    /// Counts characters that were searched in vain. Text that wastes too many shows as typed, which keeps parsing linear.
    /// </summary>
    public void Spend(int characters) => _scanner.Spend(characters);

    /// <summary>Adds a diagnostic. Codes that start with <c>MB</c> belong to the library.</summary>
    public void Report(SourceSpan span, string code, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        _scanner.Walker.Report(span, code, message, severity);

    private void ThrowUnlessInReach(int start, int end)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(start, -Before.Length);
        ArgumentOutOfRangeException.ThrowIfNegative(end);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(end, Rest.Length);
    }
}
