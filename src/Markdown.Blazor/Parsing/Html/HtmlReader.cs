using Markdig.Helpers;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Security.Tokens;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>Reads a stretch of raw HTML into the tree.</summary>
/// <param name="walker">The walk that the HTML is part of.</param>
/// <param name="range">The HTML.</param>
/// <param name="isOpen">Whether a stream may still add to it.</param>
internal sealed class HtmlReader(BlockWalker walker, TextRange range, bool isOpen)
{
    private const int LongestJsxTag = 4_000;

    private readonly string _html = range.Span.ToString();
    private readonly TreeBuilder _builder = walker.Builder;

    public void Read()
    {
        for (var start = 0; start < _html.Length;) start = ReadOwn(start) ?? ReadToken(start);
    }

    private SourceSpan SpanOf(int start, int end) => walker.SpanOf(range.Source, range.Start + start, range.Start + end);

    private int ReadToken(int start)
    {
        var token = HtmlTokenizer.Read(_html, start);
        var end = token.End;
        switch (token.Kind)
        {
            case HtmlTokenKind.Text: return ReadText(HtmlEntities.Decode(_html.AsSpan(start..end), isAttribute: false), start, end);
            case HtmlTokenKind.StartTag or HtmlTokenKind.EndTag: return ReadTag(token, start, end);
            case HtmlTokenKind.UnfinishedTag: return Unclosed(start, DiagnosticCodes.UnpairedTag, "This tag is never finished with '>'.");
        }

        if (!_html.AsSpan(start).StartsWith("<!--"))
        {
            walker.Report(
                SpanOf(start, end),
                DiagnosticCodes.RefusedElement,
                "Declarations and processing instructions are not shown.",
                DiagnosticSeverity.Info);
        }
        else if (!_html.AsSpan(start, end - start).EndsWith("-->") && !_html.AsSpan(start, end - start).EndsWith("--!>"))
            return Unclosed(start, DiagnosticCodes.UnclosedComment, "This comment is never closed with '-->'.");
        return end;
    }

    private int ReadText(string text, int start, int end)
    {
        // A stream may have stopped in the first characters of a tag or an entity.
        if (isOpen && end == _html.Length && text.AsSpan().LastIndexOfAny('<', '&') is >= 0 and var last
            && (text[last] == '&' ? CoreInlines.IsHalfEntity(text.AsSpan(last)) : text.AsSpan(last) is "<" or "</"))
        {
            text = text[..last];
        }

        // White space around top-level HTML is the Markdown's, not the page's.
        if (_builder.Depth > 0 || (start > 0 && end < _html.Length) || !text.AsSpan().IsBlank()) _builder.AddText(text, SpanOf(start, end));
        return end;
    }

    private int ReadTag(in HtmlToken token, int start, int end)
    {
        var isEnd = token.Kind == HtmlTokenKind.EndTag;
        var name = token.Name;
        if (isEnd) end = EndOfEndTag(start, start + "</".Length + name.Length, end);

        var tag = new RawTag(name, _html[start..end], SpanOf(start, end))
        {
            Attributes = isEnd ? [] : token.Attributes,
            IsEnd = isEnd,
            IsSelfClosing = token.IsSelfClosing,
            FollowsWord = start > 0 && char.IsLetterOrDigit(_html[start - 1]),
        };
        if (!isEnd
            && !tag.IsSelfClosing
            && ComponentName.IsHtmlSpelling(name)
            && HtmlTag.Named(name.ToLowerInvariant()).Has(TagTraits.RawText))
        {
            return ReadRawText(tag, start, end);
        }

        _builder.Tags.Add(tag);
        return end;
    }

    /// <summary>
    /// A browser drops all between an end tag's name and the next <c>&gt;</c>. Over several lines, that is the page's text.
    /// </summary>
    private int EndOfEndTag(int start, int nameEnd, int end)
    {
        var surplus = _html.AsSpan(nameEnd..end).TrimEnd('>').Trim(" \t\n/");
        if (surplus.IsEmpty) return end;

        walker.Report(
            SpanOf(start, nameEnd), DiagnosticCodes.RefusedAttribute, "An end tag holds only its name. Put '>' straight after it.");
        return _html.AsSpan(nameEnd..end).Contains('\n') ? nameEnd : end;
    }

    private int ReadRawText(RawTag tag, int start, int contentStart)
    {
        var contentEnd = _html.IndexOf($"</{tag.Name}", contentStart, StringComparison.OrdinalIgnoreCase) is >= 0 and var found
            ? found
            : _html.Length;
        if (_builder.Tags.IsFiltered(tag.Name))
        {
            // Without an end tag, a tag inside other HTML is a mention, and what follows is not its content.
            var isMention = contentEnd == _html.Length && _builder.Depth > 0 && !isOpen;
            var end = _html.IndexOf('>', contentEnd) is >= 0 and var close ? close + 1 : _html.Length;
            if (isMention) end = contentStart;
            _builder.Tags.AddFiltered(tag with { Typed = _html[start..end], Span = SpanOf(start, end), IsBlock = _builder.Depth == 0 });
            return end;
        }

        _builder.Tags.Add(tag);
        var content = _html[contentStart..contentEnd];
        _builder.AddText(
            tag.Name.ToLowerInvariant() is "textarea" or "title" ? HtmlHelper.Unescape(content, removeBackSlash: false) : content,
            SpanOf(contentStart, contentEnd));
        return contentEnd;
    }

    /// <summary>Reads what the tokenizer would misread, and returns where that ends.</summary>
    private int? ReadOwn(int start)
    {
        var rest = _html.AsSpan(start);
        if (rest[0] != '<') return null;

        // To a browser it starts a comment.
        var isNamelessEndTag = rest is [_, '/', var first, ..] && !char.IsAsciiLetter(first);
        if (isNamelessEndTag || AngledProse.IsInstruction(rest, walker.Processor))
        {
            _builder.AddText("<", SpanOf(start, start + 1));
            return start + 1;
        }

        return ReadCall(start) ?? ReadJsx(start);
    }

    /// <summary>To the tokenizer, each word in <c>style={{ color: 'red' }}</c> would be an attribute.</summary>
    private int? ReadJsx(int start)
    {
        var rest = _html.AsSpan(start);
        var head = rest.IndexOf('>') is >= 0 and var close ? rest[..close] : default;
        if (!walker.Processor.Syntax.ReadsJsx || !head.Contains("={", StringComparison.Ordinal)) return null;

        var scan = TagScanner.Scan(rest[..Math.Min(rest.Length, LongestJsxTag)]);
        if (!scan.IsWholeStart || !scan.Habits.HasFlag(ValueHabits.Braces) || _builder.Tags.IsFiltered(scan.Name)) return null;

        var end = start + scan.Length;
        _builder.Tags.Add(scan.ToTag(_html[start..end], SpanOf(start, end)));
        return end;
    }

    /// <summary>A component's children are Markdown, inside HTML too.</summary>
    private int? ReadCall(int start)
    {
        var rest = _html.AsSpan(start);
        if (rest is not ['<', not '/', ..] || TagScanner.NameOf(rest) is not { IsEmpty: false } name
            || TagKinds.Of(name.ToString(), walker.Processor) is not (TagKind.Component or TagKind.Claimed)
            || TagScanner.Scan(rest) is not { Outcome: ScanOutcome.Whole } scan)
        {
            return null;
        }

        var (contentStart, depth) = (start + scan.Length, _builder.Depth);
        var followsWord = start > 0 && char.IsLetterOrDigit(_html[start - 1]);
        _builder.Tags.Add(scan.ToTag(_html[start..contentStart], SpanOf(start, contentStart)) with { FollowsWord = followsWord });
        if (_builder.Depth == depth || (followsWord && scan.Attributes.IsEmpty)) return contentStart;

        var contentEnd = TagsInText.FindEnd(_html.AsSpan(contentStart), scan.Name) is { } endTag
            ? contentStart + endTag.Start
            : _html.Length;
        walker.AddMarkdown(new(range.Source, range.Start + contentStart, range.Start + contentEnd), isOpen && contentEnd == _html.Length);
        return contentEnd;
    }

    private int Unclosed(int start, string code, string message)
    {
        if (isOpen) return _html.Length;
        var span = SpanOf(start, _html.Length);
        walker.Report(span, code, message);
        if (code == DiagnosticCodes.UnclosedComment || !walker.Processor.Policy.IsTrusted) walker.AddPlain(_html[start..], span);
        return _html.Length;
    }
}
