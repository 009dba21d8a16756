using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>A block whose lines are not Markdown.</summary>
internal sealed class Leaf(Action<NodeBuilder> build, Func<SyntaxLine, LineRole>? reads = null) : SyntaxLeaf
{
    public static Leaf Line(Action<NodeBuilder> build) => new(build) { IsOneLine = true };

    public static Leaf Line(ParentNode node) => Line(builder => builder.Add(node));

    /// <summary>A line that shows nothing.</summary>
    public static Leaf Blank() => Line(_ => { });

    /// <summary>Lines that show nothing, up to a marker. What follows that on its line is a paragraph.</summary>
    /// <param name="first">The rest of the first line, after what opens the block.</param>
    /// <param name="closer">The marker.</param>
    /// <param name="report">Says why they do not show, unless they are a comment.</param>
    public static Leaf Hidden(ReadOnlySpan<char> first, string closer, Action<NodeBuilder>? report = null)
    {
        var isOneLine = first.Contains(closer, StringComparison.Ordinal);
        return new(Build, line => line.Text.Contains(closer, StringComparison.Ordinal) ? LineRole.End : LineRole.Inside)
        {
            IsOneLine = isOneLine,
            IsVerbatim = true,
        };

        void Build(NodeBuilder builder)
        {
            report?.Invoke(builder);
            var last = builder.Lines[^1];
            var end = isOneLine || builder.Lines.Count > 1 ? last.Text.IndexOf(closer) : -1;
            if (end >= 0)
            {
                builder.Open(Make.Paragraph());
                builder.AddInlines(last[(end + closer.Length)..].Trim());
            }
            else if (!builder.IsUnfinished)
                builder.Report(builder.Span, DialectCodes.Unpaired, $"No {Problem.Quote(closer)} ends this, so all after it is hidden.");
        }
    }

    /// <summary>A block of a known number of lines.</summary>
    public static Leaf Counted(int lines, Action<NodeBuilder> build) =>
        new(build, _ => --lines > 1 ? LineRole.Inside : LineRole.End) { IsOneLine = lines == 1, IsVerbatim = true };

    public override LineRole Continue(SyntaxLine line) => reads?.Invoke(line) ?? LineRole.Outside;

    public override void Build(NodeBuilder builder) => build(builder);
}
