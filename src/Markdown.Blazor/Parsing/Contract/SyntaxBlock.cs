using System.Diagnostics.CodeAnalysis;

namespace MarkdownBlazor;

/// <summary>Reads a line on which a block may start.</summary>
/// <returns>A new block, or null if the line is something else.</returns>
public delegate SyntaxBlock? BlockRule(SyntaxLine line);

/// <summary>
/// One block of a plugin's syntax, while it is parsed. Derive from <see cref="SyntaxLeaf"/> or <see cref="SyntaxContainer"/>.
/// </summary>
public abstract class SyntaxBlock
{
    private protected SyntaxBlock()
    {
    }

    /// <summary>
    /// Says whether a later line belongs to the block. The answer may rest on that line and on the block's first one only, because a
    /// change is parsed without the lines between.
    /// </summary>
    public virtual LineRole Continue(SyntaxLine line) => LineRole.Outside;

    /// <summary>Makes the block's nodes.</summary>
    public abstract void Build(NodeBuilder builder);
}

/// <summary>A block that holds lines, such as a formula or a table. It gets them as <see cref="NodeBuilder.Lines"/>.</summary>
[SuppressMessage("ApiDesign", "RS0022", Justification = "Plugins derive from it, and not from its base.")]
public abstract class SyntaxLeaf : SyntaxBlock
{
    /// <summary>Whether the block ends with the line that starts it.</summary>
    public bool IsOneLine { get; init; }

    /// <summary>Whether its lines are not Markdown, so that no end tag in them counts, and a stream shows them as they come.</summary>
    public bool IsVerbatim { get; init; }

    /// <summary>For a head and then rows that each build alone, as a table's do: the number of the head's lines.</summary>
    internal int? HeadLines { get; init; }
}

/// <summary>A block that holds other blocks. It places them with <see cref="NodeBuilder.AddContent"/>.</summary>
[SuppressMessage("ApiDesign", "RS0022", Justification = "Plugins derive from it, and not from its base.")]
public abstract class SyntaxContainer : SyntaxBlock
{
    /// <summary>
    /// Whether it ends with a marker of its own. Its lines then lose the indent that its first one has, and no paragraph in it goes on
    /// lazily, as one may in a quote.
    /// </summary>
    public bool IsFenced { get; init; }

    /// <summary>For a fenced one: whether its blocks may be indented as the author likes, as a component's children may.</summary>
    public bool IgnoresIndent { get; init; }
}

/// <summary>What a line is to an open block.</summary>
public enum LineRole
{
    /// <summary>The block has ended before it.</summary>
    Outside,

    /// <summary>It belongs to the block.</summary>
    Inside,

    /// <summary>
    /// It is the block's last line. In a container it is a marker with no content, and does not count inside fenced code.
    /// </summary>
    End,

    /// <summary>It belongs to a leaf unless another block starts on it.</summary>
    Lazy,
}
