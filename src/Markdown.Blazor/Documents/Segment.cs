using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>The unit of reuse: a top-level block, or several that belong together, and all that it gave and asked for.</summary>
/// <param name="anchor">What its spans count from.</param>
/// <param name="skip">How far after the anchor it starts. Only the later parts of a long block do not start at it.</param>
internal sealed class Segment(SourceAnchor anchor, int skip = 0)
{
    public SourceAnchor Anchor => anchor;

    public int Start => anchor.Offset + skip;

    public int Length { get; set; }

    public int End => Start + Length;

    /// <summary>How far past its end the parsers looked.</summary>
    public int Lookahead { get; set; }

    /// <summary>The nodes as parsed.</summary>
    public Nodes Parsed { get; set; } = [];

    public List<Definition>? Definitions { get; set; }

    public List<(string Key, LinkTarget? Target)>? Lookups { get; set; }

    public List<ElementNode>? Asides { get; set; }

    public List<Notice>? ParseNotices { get; set; }

    /// <summary>Set if it is one list, table or code block that can be continued in parts.</summary>
    public LongBlockHead? Head { get; set; }

    /// <summary>Whether it is a finished part of a long block, whose nodes show inside the last part's.</summary>
    public bool IsSettledPart { get; init; }

    /// <summary>Whether it has let go of its nodes. <see cref="Parsed"/> is then empty, and <see cref="Output"/> holds stand-ins.</summary>
    public bool IsReleased { get; set; }

    /// <summary>The nodes after the plugins, or the default value until those have run.</summary>
    public Nodes Output { get; set; }

    /// <summary>The number of top-level nodes in the document up to its end.</summary>
    public int OutputEnd { get; set; }

    /// <summary>The asides of the texts that its plugins included.</summary>
    public List<ElementNode>? IncludedAsides { get; set; }

    public List<Notice>? Notices { get; set; }

    public List<Claim>? Claims { get; set; }

    /// <summary>The ledger's position after it.</summary>
    public int ClaimsEnd { get; set; }

    /// <summary>For each fact that its plugins read, whether the answer still holds.</summary>
    public List<Predicate<LiveDocument>>? Questions { get; set; }

    /// <summary>Whether one of those facts lies in later text.</summary>
    public bool LooksAhead { get; set; }

    public IEnumerable<Notice> AllNotices => (ParseNotices ?? []).Concat(Notices ?? []);
}
