using Markdig;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Extensions;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Security;

namespace MarkdownBlazor;

/// <summary>Reads a piece of inline syntax.</summary>
/// <param name="text">The rest of the paragraph, from the trigger character on.</param>
/// <param name="previous">The character before it, or a line feed at the paragraph's start.</param>
/// <param name="length">The number of characters that the node takes.</param>
/// <returns>The node, or null if the text is something else.</returns>
public delegate MarkdownNode? InlineMatcher(ReadOnlySpan<char> text, char previous, out int length);

/// <summary>The syntax of one processor. Plugins add to it in <see cref="MarkdownPlugin.Configure"/>.</summary>
public sealed class MarkdownSyntax
{
    private readonly List<BlockParser> _blockParsers = [];
    private readonly List<IMarkdownExtension> _extensions = [];
    private readonly HashSet<string> _claimedTags = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool _isBuilt;

    internal MarkdownSyntax(MarkdownOptions options, IEnumerable<string> pluginNames, Action<MarkdownSyntax> configure)
    {
        Options = options;
        PluginNames = pluginNames.ToHashSet(StringComparer.OrdinalIgnoreCase);
        configure(this);

        var markdig = new MarkdownPipelineBuilder();
        CoreBlocks.Install(markdig.BlockParsers, _blockParsers, ReadsHtml);
        Foreign = _extensions.Count == 0 ? null : new ForeignSyntax(markdig, _extensions);
        CoreBlocks.InstallGuards(markdig.BlockParsers);
        BlockParsers = new(markdig.BlockParsers);
        CoreInlines.Install(Inlines);
        _isBuilt = true;
    }

    /// <summary>The processor's options. Do not change them.</summary>
    public MarkdownOptions Options { get; }

    /// <summary>The plugins that the options switch on, also where a run leaves some out.</summary>
    internal HashSet<string> PluginNames { get; }

    internal InlineRules Inlines { get; } = new();

    internal BlockParserList BlockParsers { get; }

    internal ForeignSyntax? Foreign { get; }

    internal bool ReadsHtml { get; set; }

    internal Concealer? Concealer { get; set; }

    /// <summary>The starts of lines that belong with the block before them, and so are never parsed apart from it.</summary>
    internal List<string> JoinPrefixes { get; } = [];

    /// <summary>The starts of lines that end a list, even straight after an item's text.</summary>
    internal List<string> ListEnders { get; } = [];

    internal List<HoldBackRule> HoldBackRules { get; } = [];

    /// <summary>The container directives that a plugin handles.</summary>
    internal HashSet<string> ContainerNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The tags that stand for text, and so never interrupt a paragraph.</summary>
    internal HashSet<string> TextTags { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds inline syntax that starts with an ASCII character. It is tried before CommonMark's, but never inside code.</summary>
    public void AddInline(char trigger, InlineMatcher match)
    {
        ArgumentNullException.ThrowIfNull(match);
        ThrowIfBuilt();
        Inlines.Add(trigger, scanner =>
        {
            if (match(scanner.Rest, scanner.Peek(-1), out var length) is not { } node) return false;
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(length, scanner.Rest.Length);
            return scanner.AddNode(
                node with { Span = scanner.SpanOf(scanner.Position, scanner.Position + length) },
                scanner.Position + length);
        });
    }

    /// <summary>
    /// Adds a Markdig extension's block and inline syntax. The HTML that it renders joins the tree and passes the policy.
    /// A document is then parsed whole at each change.
    /// </summary>
    public void AddMarkdigExtension(IMarkdownExtension extension)
    {
        ArgumentNullException.ThrowIfNull(extension);
        ThrowIfBuilt();
        _extensions.Add(extension);
    }

    internal void AddBlock(BlockParser parser) => _blockParsers.Add(parser);

    /// <summary>Has a tag parsed as a component's is, for a plugin that will replace it.</summary>
    /// <param name="name">The tag.</param>
    /// <param name="key">The option that it comes from, for the message if it is no tag.</param>
    internal void ClaimTag(string name, string key) =>
        _claimedTags.Add(!string.IsNullOrEmpty(name) && TagScanner.NameOf($"<{name}").Length == name.Length && DomNames.IsValidTag(name)
            ? name
            : throw new ArgumentException(
                $"{key} is '{name}', which a document cannot write as a tag. Start with a letter, then use letters, digits and '-'."));

    internal bool IsClaimed(string tag) => _claimedTags.Contains(tag);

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
