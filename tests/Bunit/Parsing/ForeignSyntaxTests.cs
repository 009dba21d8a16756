using Markdig;

namespace MarkdownBlazor.Tests;

public class ForeignSyntaxTests : ViewContext
{
    [Theory]
    [InlineData("emojis", "a :smile: *b :tada:* `:smile:` \\:smile:", "<p>a 😄 <em>b 🎉</em> <code>:smile:</code> :smile:</p>")]
    [InlineData("emojis", "1 < 2 & :smile: &lt;b&gt;", "<p>1 &lt; 2 &amp; 😄 &lt;b&gt;</p>")]
    [InlineData("emojis", "a :smile:\nb  \nc", "<p>a 😄 b<br>c</p>")]
    [InlineData("definitionlists", "*Term*\n:   One ==a==", "<dl><dt><em>Term</em></dt><dd>One <mark>a</mark></dd></dl>")]
    [InlineData(
        "abbreviations",
        "*[CSS]: Style sheets\n\nCSS and *CSS*",
        "<p><abbr title='Style sheets'>CSS</abbr> and <em><abbr title='Style sheets'>CSS</abbr></em></p>")]
    [InlineData("abbreviations", "Use CSS.\n\n*[CSS]: Style sheets", "<p>Use <abbr title='Style sheets'>CSS</abbr>.</p>")]
    [InlineData(
        "figures",
        "^^^\n*a*\n^^^ The **caption**",
        "<figure><p><em>a</em></p><figcaption>The <strong>caption</strong></figcaption></figure>")]
    [InlineData("footers", "^^ *a*", "<footer><em>a</em></footer>")]
    [InlineData("emphasisextras", "++a++ **b** ~~c~~ ==d==", "<p><ins>a</ins> <strong>b</strong> <del>c</del> <mark>d</mark></p>")]
    [InlineData("emphasisextras", "++a *b* `c`++", "<p><ins>a <em>b</em> <code>c</code></ins></p>")]
    [InlineData("citations", "\"\"a\"\"", "<p><cite>a</cite></p>")]
    [InlineData("smartypants", "\"a\" -- it's... `\"b\"`", "<p>“a” – it's… <code>\"b\"</code></p>")]
    [InlineData("smartypants", "\"a *b* c\" and 5\" nails", "<p>“a <em>b</em> c” and 5\" nails</p>")]
    [InlineData("smartypants", "\"a &amp;\nb\"", "<p>“a &amp; b”</p>")]
    [InlineData("listextras", "a. one\nb. two", "<ol type=a><li>one</li><li>two</li></ol>")]
    [InlineData("emojis+smartypants", "\"a :tada:\"", "<p>“a 🎉”</p>")]
    public void A_markdig_extension_adds_its_syntax(string extensions, string source, string html)
    {
        Use(extensions);

        Show(source).Shows(html);
        Assert.Empty(Log.Entries);
    }

    [Theory]
    [InlineData("definitionlists", "Term\n:   One\n\n:   Two\n\nA\nB\n:   - c\n    - d\n\n    e")]
    [InlineData("abbreviations", "*[A]: one\n*[A B]: two\n*[C++]: three\n\nA B, A, AB, BA, C++ and `A` [A](/a)")]
    [InlineData("abbreviations+emphasisextras", "*[A]: one\n\n++A b++ A")]
    [InlineData("smartypants", "'a' \"b 'c'\" --- d -- e... 1990's")]
    [InlineData("gridtables", "+-----+-----+\n| h   | i   |\n+=====+=====+\n| - a | *b* |\n| - c | d   |\n+-----+-----+")]
    public void The_result_is_that_of_markdig_itself(string extensions, string source)
    {
        Use(extensions);
        Options.Security.Level = SecurityLevel.Trusted;
        Options.Plugins.Disable("hints");

        Show(source).Shows(Markdig.Markdown.ToHtml(source, new MarkdownPipelineBuilder().Configure(extensions).Build()));
    }

    [Theory]
    [InlineData("emphasisextras", "ins", "++a++", "<p>a</p>")]
    [InlineData("abbreviations", "abbr", "*[A]: b\n\nA c", "<p>A c</p>")]
    [InlineData("figures", "figure", "^^^\n[a](javascript:b)\n^^^", "<p>a</p>")]
    public void What_an_extension_renders_passes_the_policy(string extensions, string deniedTag, string source, string html)
    {
        Use(extensions);
        Options.Security.DeniedTags.Add(deniedTag);

        Show(source).Shows(html);
        Assert.Contains("MB020", CodesOf(source), StringComparison.Ordinal);
    }

    [Fact]
    public void An_extension_works_without_raw_html()
    {
        Use("emphasisextras+figures");
        Options.RawHtml.Enabled = false;
        Show("^^^\n++a++ <b>\n^^^").Shows("<figure><p><ins>a</ins> &lt;b&gt;</p></figure>");
    }

    [Fact]
    public void An_extension_sees_no_masked_text()
    {
        Use("abbreviations+emojis");
        Options.Mask.Enabled = true;
        Show("*[pin]: b\n\n::pin:: pin").Shows("<p>### <abbr title=b>pin</abbr></p>");
    }

    [Fact]
    public void Each_step_of_typing_equals_a_fresh_render()
    {
        Use("abbreviations+definitionlists+emojis+figures+smartypants+emphasisextras");
        const string Source = "CSS \"a *b*\" :tada:\n\nTerm\n:   ++One++\n\n^^^\nc\n^^^ d\n\nlast\n\n*[CSS]: e";
        using var view = new LiveView(Options);

        foreach (var streaming in new[] { true, false })
        {
            for (var length = 0; length <= Source.Length; length++)
                Assert.Equal(LiveView.HtmlOf(Source[..length], Options, streaming), view.Show(Source[..length], streaming).Html);
        }
    }

    private void Use(string extensions) => Options.Plugins.Add(new Extensions(extensions));

    private sealed class Extensions(string names) : MarkdownPlugin("markdig", PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) =>
            new MarkdownPipelineBuilder().Configure(names).Extensions.ForEach(syntax.AddMarkdigExtension);
    }
}
