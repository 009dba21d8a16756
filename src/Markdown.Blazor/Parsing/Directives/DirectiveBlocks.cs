using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Directives;

/// <summary><c>::name[label]{attributes}</c> alone on a line.</summary>
internal sealed class LeafDirective(DirectiveHead head, SourceSlice label) : SyntaxLeaf
{
    public override void Build(NodeBuilder builder)
    {
        builder.Open(new DirectiveNode(head.Name, CallForm.Leaf) { Attributes = head.Attributes });
        builder.AddInlines(label);
        builder.Close();
        builder.Add(new TextNode("\n"));
    }
}

/// <summary><c>:::name[label]{attributes}</c> and <c>:::</c> around blocks.</summary>
internal sealed class ContainerDirective(DirectiveHead head, SourceSlice label, int colons, bool isHandled) : SyntaxContainer
{
    private const int ShortestFence = 3, CodeIndent = 4;

    public string Name => head.Name;

    /// <summary>What it makes in the place of a directive, for a plugin that reads the first line itself.</summary>
    public ParentNode? Node { get; init; }

    private int Colons => colons;

    /// <summary>Whether the fence of a container around it has ended it too, as the grammar allows.</summary>
    private bool EndsWithOuter { get; set; }

    public override LineRole Continue(SyntaxLine line)
    {
        if (!IsOwnFence(line)) return LineRole.Inside;

        foreach (var inner in line.Inner.OfType<ContainerDirective>()) inner.EndsWithOuter = true;
        return LineRole.End;
    }

    public override void Build(NodeBuilder builder)
    {
        builder.Open(Node ?? new DirectiveNode(head.Name, CallForm.Container) { Attributes = head.Attributes });
        if (label.Length > 0)
        {
            builder.Open(new ElementNode("p") { Construct = Construct.Label }, builder.SpanOf(label));
            builder.AddInlines(label);
            builder.Close();
        }

        builder.AddContent();
        if (isHandled && !builder.HasEndMarker && !EndsWithOuter && !builder.IsUnfinished)
        {
            var message = $"{Notice.Quote(head.Name)} is never closed. Write {new string(':', colons)} alone on a line after its content.";
            builder.Report(builder.Span, DiagnosticCodes.UnpairedTag, message);
        }
    }

    /// <summary>
    /// A fence belongs to the innermost container of its length, else to the innermost shorter one. Outer containers are asked first.
    /// </summary>
    private bool IsOwnFence(SyntaxLine line)
    {
        if (line.Text is not [':', ..] || line.Indent >= CodeIndent) return false;

        var fence = line.Text.RunLength();
        if (fence < Math.Max(ShortestFence, colons) || !line.Text[fence..].IsBlank()) return false;

        var inner = line.Inner.OfType<ContainerDirective>();
        return fence == colons ? !inner.Any(other => other.Colons == fence) : !inner.Any(other => other.Colons <= fence);
    }
}
