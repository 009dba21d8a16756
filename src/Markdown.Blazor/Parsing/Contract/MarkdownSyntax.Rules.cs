using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Extensions;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Security;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

// What the plugins have added, as the parser reads it.
public sealed partial class MarkdownSyntax
{
    private readonly List<BlockParser> _blockParsers = [];
    private readonly ForeignExtensions _extensions = new();
    private readonly HashSet<string> _claimedTags = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(char Trigger, VerbatimMeasure Measure)> _verbatims = [];
    private readonly bool _isBuilt;
    private bool _readsIndentedBlocks;

    internal MarkdownSyntax(MarkdownOptions options, Action<MarkdownSyntax> configure)
    {
        Options = options;
        configure(this);

        var parsers = CoreBlocks.Stock();
        CoreBlocks.Install(parsers, _blockParsers, this);
        if (_readsIndentedBlocks) parsers.Replace<IndentedCodeBlockParser>(new IndentedBlocksParser());
        Foreign = _extensions.Install(parsers);
        CoreBlocks.InstallGuards(parsers);
        BlockParsers = new(parsers);
        CoreInlines.Install(Inlines);
        _isBuilt = true;
    }

    internal InlineRules Inlines { get; } = new();

    internal BlockParserList BlockParsers { get; }

    internal ForeignSyntax? Foreign { get; }

    internal bool ReadsHtml { get; set; }

    internal string MarkerSpaces { get; private set; } = "";

    /// <summary>Whether an HTML tag may have values in braces. To CommonMark and GFM most of those make it text.</summary>
    internal bool ReadsJsx => Options.Preset.IsIn(Presets.FromChat);

    internal DirectiveReach Directives { get; set; }

    internal Concealer? Concealer { get; set; }

    /// <summary>The starts of lines that belong with the block before them, and so are never parsed apart from it.</summary>
    internal List<string> JoinPrefixes { get; } = [];

    /// <summary>The starts of lines that end a list, even straight after an item's text.</summary>
    internal List<string> ListEnders { get; } = [];

    internal List<HoldBackRule> HoldBackRules { get; } = [];

    /// <summary>The container directives that a plugin handles.</summary>
    internal HashSet<string> ContainerNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The text and leaf directives that a plugin handles.</summary>
    internal HashSet<string> DirectiveNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The tags that stand for text, and so never interrupt a paragraph.</summary>
    internal HashSet<string> TextTags { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal void AddBlock(BlockParser parser) => _blockParsers.Add(parser);

    /// <param name="name">The tag.</param>
    /// <param name="key">The option that it comes from, for the message if it is no tag.</param>
    internal void ClaimTag(string name, string key)
    {
        ThrowIfBuilt();
        var isTag = !string.IsNullOrEmpty(name) && TagScanner.NameOf($"<{name}").Length == name.Length && DomNames.IsValidTag(name);
        if (!isTag)
        {
            throw new ArgumentException(
                $"{key} is '{name}', which a document cannot write as a tag. Start with a letter, then use letters, digits and '-'.");
        }

        _claimedTags.Add(name);
    }

    internal bool IsClaimed(string tag) => _claimedTags.Contains(tag);

    /// <inheritdoc cref="VerbatimMeasure" />
    internal int MeasureVerbatim(ReadOnlySpan<char> before, ReadOnlySpan<char> text)
    {
        foreach (var (trigger, measure) in _verbatims)
        {
            if (text[0] == trigger && measure(before, text) is > 0 and var length) return Math.Min(length, text.Length);
        }

        return 0;
    }

    internal bool JoinsPrevious(ReadOnlySpan<char> line) => StartsWithAny(line, JoinPrefixes);

    /// <summary>Whether more characters could still turn the start of a line into one that joins the block before it.</summary>
    internal bool MayJoinPrevious(ReadOnlySpan<char> start)
    {
        foreach (var prefix in JoinPrefixes)
        {
            if (prefix.AsSpan().StartsWith(start)) return true;
        }

        return false;
    }

    internal bool EndsList(ReadOnlySpan<char> line, Block paragraph) =>
        paragraph.Parent is ListItemBlock && StartsWithAny(line, ListEnders);

    private static bool StartsWithAny(ReadOnlySpan<char> line, List<string> prefixes)
    {
        foreach (var prefix in prefixes)
        {
            if (line.StartsWith(prefix)) return true;
        }

        return false;
    }

    private void ThrowIfBuilt()
    {
        if (_isBuilt) throw new InvalidOperationException("The syntax is complete. Add to it in a plugin's Configure method only.");
    }
}
