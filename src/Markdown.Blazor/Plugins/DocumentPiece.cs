using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Plugins;

/// <summary>
/// The unit of reuse: a stretch of text, and all that it read from outside itself. It stays valid while its text and those answers do.
/// A document is a flat list of them. Each top-level block starts one, and so does each seam inside a long block.
/// </summary>
internal sealed class DocumentPiece(SourceAnchor anchor) : ParsedPiece(anchor)
{
    /// <summary>Most pieces have none of these, and a mounted view holds every piece.</summary>
    private Rarities? _rarities;

    /// <summary>Whether it starts at a seam, and so belongs to the block of the piece before it.</summary>
    public bool IsNested { get; init; }

    /// <summary>Whether it starts a block that the plugins have yet to see.</summary>
    public bool IsNew { get; set; }

    /// <summary>A block's first piece holds the nodes of all of it: as parsed while it is new, and then as shown.</summary>
    public Nodes Nodes { get; set; } = [];

    /// <summary>Whether its <see cref="Nodes"/> are a view's stand-ins.</summary>
    public bool IsReleased { get; set; }

    /// <summary>The largest fold that ends where this piece starts.</summary>
    public FoldNode? FoldBefore { get; set; }

    /// <summary>What it added to the document's counts, and what it learned from them.</summary>
    public List<CountClaim>? Claims { get; set; }

    /// <summary>The seams in its block, while that is new.</summary>
    public List<Seam>? Seams { get => _rarities?.Seams; set => Rare.Seams = value; }

    /// <summary>The nodes as parsed, where a plugin is likely to need them again. Otherwise the text is parsed again.</summary>
    public Nodes Parsed { get => _rarities?.Parsed ?? default; set => Rare.Parsed = value; }

    /// <summary>For each position or other fact that its plugins read, whether the answer still holds.</summary>
    public List<Func<bool>>? Questions { get => _rarities?.Questions; set => Rare.Questions = value; }

    /// <summary>The asides of the texts that its plugins included.</summary>
    public List<ElementNode>? IncludedAsides { get => _rarities?.IncludedAsides; set => Rare.IncludedAsides = value; }

    public List<Notice>? PluginNotices { get => _rarities?.Notices; set => Rare.Notices = value; }

    public bool HasNotices => ParseNotices is not null || PluginNotices is not null;

    public IEnumerable<Notice> Notices => (ParseNotices ?? []).Concat(PluginNotices ?? []);

    public bool AnswersHold => Questions?.TrueForAll(static holds => holds()) != false;

    private Rarities Rare => _rarities ??= new();

    /// <summary>The index of the last piece that starts at or before an offset.</summary>
    public static int IndexAt(List<DocumentPiece> pieces, int offset)
    {
        var (low, high) = (0, pieces.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (pieces[middle].Start <= offset) low = middle;
            else high = middle - 1;
        }
        return low;
    }

    /// <summary>Goes back to how the parser left it. The ledger must have let its claims go.</summary>
    public void Renew()
    {
        Nodes = Parsed;
        IsNew = true;
        Claims = null;
        _rarities = null;
    }

    private sealed class Rarities
    {
        public List<Seam>? Seams { get; set; }

        public Nodes Parsed { get; set; }

        public List<Func<bool>>? Questions { get; set; }

        public List<ElementNode>? IncludedAsides { get; set; }

        public List<Notice>? Notices { get; set; }
    }
}
