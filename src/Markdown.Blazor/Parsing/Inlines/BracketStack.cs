using Markdig.Helpers;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Inlines;

internal enum BracketKind
{
    Link,
    Image,

    /// <summary>The bracket belongs to its owner, and never starts a link.</summary>
    Owned,
}

/// <summary>Makes the node for a pair of brackets that is no link, or returns null to hold it back.</summary>
/// <param name="scanner">The scanner.</param>
/// <param name="start">Where the opener starts.</param>
/// <param name="end">The index after the closing bracket. It moves past whatever else the node takes.</param>
internal delegate ParentNode? BracketOwner(InlineScanner scanner, int start, ref int end);

/// <summary>Pairs square brackets into links, images and labels.</summary>
internal sealed class BracketStack(InlineScanner scanner)
{
    private readonly List<Opener> _open = [];

    /// <summary>A link cannot hold another, so no bracket before this token starts one.</summary>
    private int _lastLink;
    private int _lastOpened;

    public bool IsInLinkText => _open is [.., { Kind: not BracketKind.Owned }];

    public void Clear()
    {
        _open.Clear();
        _lastLink = -1;
    }

    public void Forget(int fromToken)
    {
        while (_open.Count > 0 && _open[^1].Token >= fromToken) _open.RemoveAt(_open.Count - 1);
    }

    /// <summary>Opens a bracket whose marker runs from the position to the given index.</summary>
    public bool Open(int end, BracketKind kind, BracketOwner? owner = null)
    {
        var start = scanner.Position;

        // What stands before an ordinary link's bracket is text, so it has a token of its own.
        if (kind == BracketKind.Link && end - start > 1) scanner.Add(new(TokenKind.Text, start, end - 1));
        scanner.Add(new(TokenKind.Text, scanner.Position, end));
        _open.Add(new(_lastOpened = scanner.Tokens.Count - 1, start, end, kind, owner));
        return true;
    }

    public bool Close()
    {
        if (_open.Count == 0) return false;
        var (opener, end) = (_open[^1], scanner.Position + 1);
        _open.RemoveAt(_open.Count - 1);

        if (opener.Kind == BracketKind.Image || (opener.Kind == BracketKind.Link && opener.Token > _lastLink))
        {
            if (TryInline(opener, ref end, out var target)) return Finish(opener, end, target, Construct.Link);
            if (IsUnfinished(end) && (scanner.At(end) == '(' || !IsProse(opener, end))) return ShowTextOnly(opener);
            if (TryReference(opener, ref end, out target)) return Finish(opener, end, target, Construct.Reference);
        }
        if (opener.Owner is null) return false;

        if (opener.Owner(scanner, opener.Start, ref end) is not { } node) return HoldBack(opener);
        if (opener.Kind == BracketKind.Link) scanner.Tokens[opener.Token - 1] = new(TokenKind.Hidden, opener.Start, opener.Start);
        return Wrap(opener, end, node);
    }

    /// <summary>At the end of a stream, half a link shows its text, and half of anything else nothing.</summary>
    public void Repair()
    {
        if (_open.FindIndex(opener => opener.Kind != BracketKind.Link) is >= 0 and var first) HoldBack(_open[first]);
        if (_open is [.., var last] && last.Token > _lastLink && !IsProse(last, scanner.End))
            scanner.Tokens[last.Token] = new(TokenKind.Hidden, last.Start, last.End);
    }

    /// <summary>
    /// Whether a bracket at the end of a stream is likelier an index, a citation or an interval than the start of a link.
    /// </summary>
    private bool IsProse(Opener opener, int end)
    {
        if (opener is not { Kind: BracketKind.Link, Owner: null }) return false;

        var text = scanner.Text.AsSpan(opener.End..end);
        var before = scanner.At(opener.Start - 1);
        var isIndex = char.IsAsciiLetterOrDigit(before) || before == ']';
        var isCitation = text is [_, .., ']'] && !text[..^1].ContainsAnyExceptInRange('0', '9');
        return isIndex || isCitation || text.Count(')') > text.Count('(');
    }

    private bool HoldBack(Opener opener) => scanner.HoldBackFrom(scanner.Tokens[opener.Token].Start, opener.Token);

    private bool ShowTextOnly(Opener opener)
    {
        if (opener.Kind == BracketKind.Image) return HoldBack(opener);
        scanner.Tokens[opener.Token] = new(TokenKind.Hidden, opener.Start, opener.End);
        return scanner.HoldBack();
    }

    private bool IsUnfinished(int end)
    {
        if (scanner.Ending != LeafEnd.Cut) return false;
        var rest = scanner.From(end);
        if (rest.IsEmpty) return true;
        if (rest[0] is not ('(' or '[')) return false;
        scanner.Spend(rest.Length / 8);
        return rest[0] == '[' ? !rest.Contains(']') : rest.Count('(') > rest.Count(')') && !rest.Contains('\n');
    }

    private bool TryInline(Opener opener, ref int end, out LinkTarget target)
    {
        target = default;
        if (scanner.At(end) != '(') return false;
        if (PlainDestination.Read(scanner.From(end + 1)) is { } plain)
        {
            target = new(plain, null);
            end += plain.Length + "()".Length;
            return true;
        }

        var slice = new StringSlice(scanner.Text, end, scanner.End - 1);
        if (LinkHelper.TryParseInlineLink(ref slice, out var url, out var title, out var urlSpan, out var titleSpan)
            && (title is null || LinkTarget.IsTitle(Text(titleSpan))))
        {
            var hasEntity = url?.Contains('&') == true || title?.Contains('&') == true;
            target = hasEntity
                ? LinkTarget.FromSource(url is null ? "" : Text(urlSpan), title is null ? "" : Text(titleSpan))
                : new(url ?? "", title);
            end = slice.Start;
            return true;
        }

        scanner.Spend(slice.Start - end);
        if (SpacedAddress.Read(scanner, end, opener.Kind == BracketKind.Image) is not { } spaced) return false;

        (target, end) = spaced;
        return true;

        ReadOnlySpan<char> Text(Markdig.Syntax.SourceSpan span) => scanner.Text.AsSpan(span.Start, span.Length);
    }

    private bool TryReference(Opener opener, ref int end, out LinkTarget target)
    {
        var label = _lastOpened == opener.Token ? scanner.Text.AsSpan(opener.End, scanner.Position - opener.End) : default;
        var length = LinkLabel.Measure(scanner.From(end));
        var areNumbers = length > 2 && IsNumber(label) && IsNumber(scanner.Text.AsSpan(end + 1, length - 2));
        if (areNumbers && scanner.Processor.Syntax.Allows(Leniency.AdjacentNumbers)) length = 0;
        if (length > 2) label = scanner.Text.AsSpan(end + 1, length - 2);

        var definition = label.Length > LinkLabel.MaxLength || label.IsBlank() ? null : scanner.Walker.Lookup(LinkLabel.Normalize(label));
        target = definition?.Target ?? default;
        if (definition is not null) end += length;
        return definition is not null;
    }

    private static bool IsNumber(ReadOnlySpan<char> label) => !label.IsEmpty && !label.ContainsAnyExceptInRange('0', '9');

    private bool Finish(Opener opener, int end, LinkTarget target, Construct construct)
    {
        var span = scanner.SpanOf(scanner.Tokens[opener.Token].Start, end);
        if (opener.Kind == BracketKind.Link)
        {
            _lastLink = opener.Token;
            return Wrap(opener, end, target.ToLink(construct, span));
        }

        scanner.FlushPlain(scanner.Position);
        scanner.Delimiters.Pair(opener.Token);
        var alt = AlternativeText.Of(scanner, opener.Token + 1);
        scanner.Tokens.RemoveRange(opener.Token, scanner.Tokens.Count - opener.Token);
        _lastLink = Math.Min(_lastLink, opener.Token);
        _lastOpened = -1;
        return scanner.Add(new(TokenKind.Node, opener.Start, end, target.ToImage(alt, span)));
    }

    private bool Wrap(Opener opener, int end, ParentNode node)
    {
        scanner.FlushPlain(scanner.Position);
        scanner.Delimiters.Pair(opener.Token);
        scanner.Tokens[opener.Token] = new(TokenKind.Open, opener.Start, opener.End, node);
        return scanner.Add(new(TokenKind.Close, scanner.Position, end));
    }

    private readonly record struct Opener(int Token, int Start, int End, BracketKind Kind, BracketOwner? Owner);
}
