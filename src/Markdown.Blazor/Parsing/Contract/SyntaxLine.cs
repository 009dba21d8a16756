using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;

namespace MarkdownBlazor;

/// <summary>
/// A line, as a block's rule sees it. What the rule reads beyond the line is recorded, and the block is parsed again when that changes.
/// It is valid during the call only.
/// </summary>
public sealed class SyntaxLine
{
    private readonly BlockProcessor _processor;
    private readonly Block? _continued;

    internal SyntaxLine(BlockProcessor processor, Block? continued)
    {
        _processor = processor;
        _continued = continued;
    }

    /// <summary>The line after the markers of the containers around it, and after its indent. It is empty for a blank line.</summary>
    public SourceSlice Rest => Cut(_processor.Start, _processor.Line.End + 1);

    /// <summary>The characters of <see cref="Rest"/>.</summary>
    public ReadOnlySpan<char> Text => _processor.Line.AsSpan();

    /// <summary>The columns of white space before <see cref="Text"/>.</summary>
    public int Indent => _processor.Indent;

    /// <summary>The columns that the markers and indents of the containers around the line take.</summary>
    public int ContainerWidth => _processor.ColumnBeforeIndent;

    /// <summary>The container that a new block would stand in, if that is a plugin's.</summary>
    public SyntaxBlock? Parent => (_processor.GetCurrentContainerOpened() as ContainerAdapter)?.Syntax;

    /// <summary>
    /// In <see cref="SyntaxBlock.Continue"/>: the plugins' containers that are open inside the block, and that this line could end.
    /// </summary>
    public IEnumerable<SyntaxBlock> Inner =>
        OpenBlocks.ReachedInside(_continued, _processor).OfType<ContainerAdapter>().Select(container => container.Syntax);

    /// <summary>The lines of the paragraph that a new block would interrupt. There are none if no paragraph is open.</summary>
    public IReadOnlyList<SourceSlice> Paragraph
    {
        get
        {
            if (_processor.CurrentBlock is not ParagraphBlock paragraph) return [];

            Run.JoinedLine = _processor.CurrentLineStartPosition;
            return new LeafLines(paragraph, Run.Source);
        }
    }

    /// <summary>
    /// The whole lines after this one, with their containers' markers. Stop at a bound, or parsing may take quadratic time.
    /// </summary>
    public IEnumerable<SourceSlice> Following
    {
        get
        {
            var text = Run.Text;
            var end = text.LineEnd(_processor.Start);
            while (end < text.Length)
            {
                var start = end + 1;
                end = text.LineEnd(start);
                Run.LookedAt(end + 1);
                yield return Cut(start, end);
            }

            Run.LookedAt(text.Length + 1);
        }
    }

    /// <summary>
    /// Whether more text is to come. Ask only after <see cref="Following"/> has run out, since this counts as reading to the end.
    /// </summary>
    public bool IsStreaming
    {
        get
        {
            Run.LookedAt(Run.Text.Length + 1);
            return Run.IsStreaming;
        }
    }

    internal BlockRun Run => BlockRun.Of(_processor);

    /// <summary>What the rule has asked for. It takes effect only if the rule takes the line.</summary>
    internal (int? Characters, int Columns, bool TakesParagraphLine) Request { get; private set; }

    /// <summary>
    /// Passes the indent and a marker of so many characters, which makes the rest of the line content. Without it, a container's
    /// first line has no content, and a leaf keeps its lines whole.
    /// </summary>
    public void Skip(int characters)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(characters);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(characters, Text.Length);
        Request = Request with { Characters = characters };
    }

    /// <summary>Passes columns of indent, and returns whether the line has that many or is blank.</summary>
    public bool SkipIndent(int columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        Request = Request with { Columns = columns };
        return Text.IsEmpty || Indent >= columns;
    }

    /// <summary>
    /// Makes the last line of <see cref="Paragraph"/> the first of a new leaf, as a table does with its header. It returns false if
    /// there is no paragraph in the same container.
    /// </summary>
    public bool TakeParagraphLine()
    {
        var canTake = Paragraph.Count > 0 && _processor.CurrentBlock!.Parent!.IsOpen;
        Request = Request with { TakesParagraphLine = canTake };
        return canTake;
    }

    /// <summary>
    /// Defines a name for <see cref="InlineReader.Lookup"/>, anywhere in the document. The first definition wins. It returns false
    /// inside a table's cell or raw HTML, where nothing can be defined.
    /// </summary>
    public bool Define(string name, string value)
    {
        if (Run.FragmentDepth is not null) return false;

        Run.Definitions.Add(new(PluginDefinitions.KeyOf(name), PluginDefinitions.TargetOf(value), Run.Source.OffsetOf(_processor.Start)));
        Run.Processor.SharedDefinitions?.TryAdd(name, value);
        return true;
    }

    /// <summary>Whether the app has registered a component under a name.</summary>
    public bool IsComponent(string name) => Run.Processor.Components.FindCall(name) is not null;

    private SourceSlice Cut(int start, int end) => new(new(Run.Source, Math.Min(start, end), end));
}
