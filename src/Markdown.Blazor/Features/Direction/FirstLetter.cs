using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Direction;

/// <summary>Finds the direction of text. Code and formulas read from left to right in every language, and so say nothing.</summary>
internal static class FirstLetter
{
    private static readonly ConstructSet Blocks = ConstructSet.BlockElement | Construct.TableCell | Construct.Component;

    public static bool IsNotation(ParentNode node) =>
        node.Construct is Construct.InlineMath or Construct.Math
        || (node is ElementNode { Tag: var tag } && (tag == HtmlTag.Code || tag == HtmlTag.Pre));

    /// <summary>Looks at the start of each block and no further, which is all that most documents cost.</summary>
    public static bool MayBeRightToLeft(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode || node is not ParentNode parent) continue;

            var isFound = IsRightToLeft(parent.Children) == true
                || ((parent.Children.Hold(Blocks) || parent.Construct == Construct.RawHtml) && MayBeRightToLeft(parent.Children));
            if (isFound) return true;
        }

        return false;
    }

    /// <summary>Null if the nodes hold no letter.</summary>
    public static bool? IsRightToLeft(Nodes nodes)
    {
        if (nodes is [TextNode { Value: [var first, ..] }, ..] && char.IsAsciiLetter(first)) return false;
        return Find(nodes) is { } text ? IsRightToLeft(text.Value) : null;
    }

    /// <summary>The first text that holds a letter.</summary>
    public static TextNode? Find(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            var found = node switch
            {
                TextNode text when IsRightToLeft(text.Value) is not null => text,
                ParentNode parent when !IsNotation(parent) && !parent.IsGuard => Find(OwnWords(parent)),
                _ => null,
            };
            if (found is not null) return found;
        }

        return null;
    }

    /// <summary>An admonition's title is the library's word unless the author gave one.</summary>
    public static Nodes OwnWords(ParentNode node) =>
        node is ElementNode { Info: AdmonitionInfo { HasOwnTitle: false }, Children: [_, .. var content] } ? content : node.Children;

    private static bool? IsRightToLeft(string text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at];
            if (char.IsAscii(character))
            {
                if (char.IsAsciiLetter(character)) return false;
                continue;
            }

            if (character is '\u200E' or '\u200F' or '\u061C') return character != '\u200E';
            if (char.IsLetter(text, at)) return IsRightToLeft(character);
        }

        return null;
    }

    /// <summary>Unicode keeps these ranges for such scripts. The surrogates lead into those beyond the basic plane.</summary>
    private static bool IsRightToLeft(char letter) =>
        letter is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC')
            or '\uD802' or '\uD803' or '\uD83A' or '\uD83B';
}
