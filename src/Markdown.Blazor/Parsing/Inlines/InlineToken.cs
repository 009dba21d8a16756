using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>A piece of a leaf's text. Pairing turns text tokens into the ends of elements, in place.</summary>
internal readonly record struct InlineToken(TokenKind Kind, int Start, int End, object? Value = null);

internal enum TokenKind
{
    /// <summary>The characters as they stand.</summary>
    Text,

    /// <summary>A string that replaces the characters.</summary>
    Decoded,

    /// <summary>Nothing.</summary>
    Hidden,

    /// <summary>A finished <see cref="MarkdownNode"/>.</summary>
    Node,

    /// <summary>A <see cref="ParentNode"/> whose children follow.</summary>
    Open,

    /// <summary>The end of the innermost open node.</summary>
    Close,

    /// <summary>A <see cref="WrappedText"/>.</summary>
    Wrapped,

    /// <summary>A <see cref="RawTag"/>.</summary>
    Tag,

    /// <summary>A comment or declaration.</summary>
    Html,

    /// <summary>An <see cref="Amendment"/>.</summary>
    Amendment,
}

/// <summary>A node around text that is read by itself.</summary>
internal sealed record WrappedText(ParentNode Node, TextRange Content, bool IsCut);

/// <summary>Changes a node that is built already. If it returns false, its characters show as text.</summary>
internal delegate bool Amendment(TreeBuilder builder);

/// <summary>Whether more text can join a leaf.</summary>
internal enum LeafEnd
{
    Closed,

    /// <summary>The text is streaming, and another line may continue the leaf.</summary>
    Open,

    /// <summary>The text is streaming, and stops at the leaf's last character.</summary>
    Cut,
}
