using CsCheck;

namespace MarkdownBlazor.Tests;

/// <summary>Documents that mix every syntax, whole and broken, friendly and hostile.</summary>
internal static class Documents
{
    public static readonly string[] Inlines =
    [
        "word", "Two words", " ", " ", "  \n", "\n", "*", "**", "_", "__", "~", "~~", "==", "^", "`", "``", "\\", "&amp;", "&", "&#x3c;",
        "日本「語」", "🙂", "é", "12", "$", "$5", "$a_1$", "$$x$$", "\\(y\\)", "*em*", "**strong**", "`code`", "[", "]", "![", "(", ")", "[a]",
        "[a][b]", "[text](/u \"t\")", "![alt](i.png#=4x3)", "![i](i.png#border=1px solid)", "[^n]", "[^m]", "[js](javascript:go())",
        "<https://example.org>", "https://example.org/a_b", "www.example.org", "me@example.org", "<b>", "</b>", "<a href=\"#x\" id=\"x\">",
        "</a>", "<br>", "<span onclick=\"go()\">", "</span>", "<", ">", "<img src=x onerror=go()>", "<!--", "-->", "List<string>",
        "<Chip Tone=\"a\">", "</Chip>", "<Chip>c</Chip>", "<Gauge Value=\"3\" />", "<slot name=\"s\">", "</slot>",
        "<echo a\"b=1 style=\"position:fixed\">", "</echo>", "<CustomComponent name=\"chip\" />", ":chip[x]{tone=b}", ":chip[", ":nope[x]",
        ":", "::", "::hid::", "{.c}", "{#i}", "{:.k}", "{", "}", "|", "\\|", "<td>", "<li>", "<div>", "</div>", "<p>", "<script>", "\t",
    ];

    public static readonly string[] LineStarts =
    [
        "", "", "", "", "# ", "## ", "- ", "- ", "1. ", "2) ", "> ", "  ", "    ", "\t", "- [ ] ", "- [x] ", "> - ", "  - ", "| ",
        "[^n]: ", "[^m]: ", "Figure: ", "Table: ", "Code: ", "Source: ", "<NoteBox>", "<div>",
    ];

    public static readonly string[] Lines =
    [
        "", "", "", "", "", "", "---", "===", "-", "```", "```js title=\"t\" {1}", "~~~", "$$", "\\[", "\\]", ":::", "::::", ":::note",
        "::: tip Title", "::::card", ":::header", ":::nope", "::chip[leaf]", "::nope", "| a | b |", "|---|:-:|", "| a | b |\n|---|---|",
        "| < | ^ |", "| x<br>- y | z |", "[a]: /first", "[a]: /second \"t\"", "[b]:", "{:.wide}", "{#id}", "> [!NOTE]", "# Same",
        "## Same", "![a](a.png)", "<details>", "<summary>s</summary>", "</details>", "<table><tr><td>", "</table>",
        "<NoteBox Title=\"t\">", "</NoteBox>", "<NoteBox", "  Title=\"u\"", ">", "<Card>", "<Header>h</Header>", "</Card>", "<Unknown>",
        "</Unknown>", "<Boom />", "<!-- c -->", "<pre>", "</pre>", "<iframe src=\"/x\"></iframe>",
        "<svg><a xlink:href=\"javascript:go()\">", "<form><input name=\"id\">", "---\ntitle: t\n---", "[#!encrypt]()",
    ];

    private static readonly Gen<string> Line = Gen.OneOf(
        Gen.OneOf(Lines),
        Gen.Select(Gen.OneOf(LineStarts), Gen.OneOf(Lines[..^1]), (start, line) => start + line),
        Gen.Select(Gen.OneOf(LineStarts), Gen.OneOf(Inlines).Array[1, 7], (start, pieces) => start + string.Concat(pieces)),
        Gen.Const(""));

    public static Gen<string> Any { get; } = Line.Array[1, 24].Select(lines => string.Join('\n', lines));

    /// <summary>Where to edit, as a share of the length; how much to delete; and what to insert.</summary>
    public static Gen<(double At, int Deleted, string Inserted)> Edit { get; } =
        Gen.Select(
            Gen.Double.Unit,
            Gen.OneOf(Gen.Const(0), Gen.Int[1, 30]),
            Gen.OneOf(Gen.Const(""), Gen.OneOf(Inlines), Line.Select(line => $"\n{line}\n")));

    /// <summary>Every feature on. The choice picks among those that exclude each other, or that switch a fast path off.</summary>
    public static MarkdownOptions Everything(int choice)
    {
        var options = Settings.Bind(
            "HeadingLines:Enabled=true", "SourceLines:Enabled=true", "Headings:Permalinks=true", "Captions:TextAfterImage=true",
            "Captions:External:list=List:", "Images:Unwrap=true", "Links:ExternalInNewTab=true");
        (options.Mask.Enabled, options.Tables.Spans, options.Directives.AsHtml, options.LineBreaks.Enabled) =
            (choice % 2 == 1, choice % 4 == 3, choice % 4 == 2, choice % 4 == 2);
        options.Security.Level = (SecurityLevel)(choice % 3);
        options.Repair.Enabled = options.Reasoning.Enabled = choice is 1 or 2 or 4 or 7 or 9 or 11;
        return choice % 4 == 0 ? options.WithSamples("h2", "a") : options.WithSamples();
    }

    public static string Apply(this (double At, int Deleted, string Inserted) edit, string text)
    {
        var at = (int)(edit.At * text.Length);
        return text.Remove(at, Math.Min(edit.Deleted, text.Length - at)).Insert(at, edit.Inserted);
    }
}
