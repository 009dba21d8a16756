using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>A container that becomes one node.</summary>
/// <param name="node">The node. The content follows the children that it has.</param>
/// <param name="reads">Says what a later line is to it.</param>
internal sealed class Box(ParentNode node, Func<SyntaxLine, LineRole> reads) : SyntaxContainer
{
    private const int ContentIndent = 4;

    /// <summary>Tells the boxes of one syntax from others.</summary>
    public string Kind { get; init; } = "";

    /// <summary>The node's label.</summary>
    public SourceSlice Title { get; init; }

    /// <summary>The marker that ends it, for the report if there is none.</summary>
    public string? Closer { get; init; }

    public static LineRole WhileIndented(SyntaxLine line) => line.SkipIndent(ContentIndent) ? LineRole.Inside : LineRole.Outside;

    public static LineRole WhileQuoted(SyntaxLine line)
    {
        if (line.Text is not ['>', ..] || line.Indent >= ContentIndent) return LineRole.Outside;

        line.Skip(line.Text is [_, ' ', ..] ? 2 : 1);
        return LineRole.Inside;
    }

    public static bool Is(SyntaxBlock? block, string kind) => block is Box box && box.Kind == kind;

    /// <summary>A closing marker belongs to the innermost box of its kind.</summary>
    public static LineRole Until(bool isCloser, SyntaxLine line, string kind) =>
        isCloser && !line.Inner.Any(inner => Is(inner, kind)) ? LineRole.End : LineRole.Inside;

    public override LineRole Continue(SyntaxLine line) => reads(line);

    public override void Build(NodeBuilder builder)
    {
        builder.Open(node);
        if (Title.Length > 0)
        {
            builder.Open(Make.Label(), builder.SpanOf(Title));
            builder.AddInlines(Title);
            builder.Close();
        }
        builder.AddContent();
        if (Closer is not null && !builder.HasEndMarker && !builder.IsUnfinished)
            builder.Report(builder.Span, DialectCodes.Unpaired, $"This is never closed. Write {Problem.Quote(Closer)} alone on a line.");
    }
}
