using MarkdownBlazor.Import;
using MarkdownBlazor.Writing.Json;
using static MarkdownBlazor.Tests.ImportAssert;

namespace MarkdownBlazor.Tests;

public class HtmlConversionTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("<p>  a\n\t b&nbsp;c <b> d </b>e</p>", "a b\u00A0c **d** e")]
    [InlineData("loose<div>in a div</div>text<div></div>more", "loose\n\nin a div\n\ntext\n\nmore")]
    [InlineData("a <br> b<br>\n<br>c<br>", "a\\\nb\n\nc")]
    [InlineData("<p>&nbsp;</p><p><b></b><i> </i></p>", "")]
    [InlineData("<b>a</b><strong>b <b>c</b></strong><i>d<br></i>e", "**ab c***d*\\\ne")]
    [InlineData("<p>a <b>bold<p>next <x-y>custom", "a **bold**\n\n**next custom**")]
    [InlineData(
        "<mark>a</mark> H<sub>2</sub>O m<sup>3</sup> <s>b</s> <q>c</q> <kbd>Esc</kbd>",
        "==a== H~2~O m^3^ ~~b~~ “c” <kbd>Esc</kbd>")]
    [InlineData("<b style='font-weight:normal'><p><span style='font-weight:700;font-style:italic'>a</span> b</p></b>", "***a*** b")]
    [InlineData("<p>*a* &lt;b&gt; [c]</p><p>1. d</p><p>Figure: e</p>", "\\*a\\* \\<b> \\[c]\n\n1\\. d\n\nFigure: e")]
    [InlineData("<code>a <b>b</b>\n c </code><code><a href='x'>T</a></code>", "`a b c` [`T`](x)")]
    [InlineData("<blockquote>a<blockquote><p>b</blockquote></blockquote><hr>", "> a\n>\n> > b\n\n---")]
    [InlineData("<dl><dt>Term<dd>Meaning</dl>", "**Term**\n\nMeaning")]
    public void Text_is_laid_out_as_a_browser_shows_it(string html, string markdown) => Converts(html, markdown);

    [Theory]
    [InlineData("<title>T</title><style>p{}</style><script>a()</script><!-- c --><template>t</template><p>x</p>")]
    [InlineData("<p hidden>h</p><p style='DISPLAY : none !important'>h</p><dialog>d</dialog><div role=tabpanel hidden>x</div>")]
    [InlineData("<form>x<input value=v><select><option>o</select><textarea>t</textarea><button>Send</button></form>")]
    [InlineData(
        "x<svg><text>s</text></svg><noscript>Turn script on.</noscript><img src=p.gif width=1 height=1><span class=sr-only>s</span>")]
    public void Code_controls_and_hidden_parts_are_left_out(string html) => Converts(html, "x");

    [Theory]
    [InlineData("<a href=' a b.html ' title='T'> x </a>y", "[x](<a b.html> \"T\") y")]
    [InlineData("<a name=n>a</a> <a href='javascript:go()'>b</a> <a href='#'>c</a><a href=x></a>", "a b c")]
    [InlineData("<a href=x><h2>Card</h2><p>Text</p></a>", "## [Card](x)\n\n[Text](x)")]
    [InlineData(
        "<h2 id=a>One<br>two <a class=anchor href='#a'>¶</a></h2><h3></h3><h3 id=b><a href='#b'>Three</a></h3>",
        "## One two\n\n### Three")]
    [InlineData(
        "<a href='#s1'>a</a> <a href='#two'>b</a><section id=s1><h2>One</h2></section><h2 id=two>Two</h2>",
        "[a](#s1) [b](#two)\n\n## One {#s1}\n\n## Two")]
    [InlineData("<h2>A<span><a href='#x1' id=x1>#</a></span></h2><a href='#x1'>b</a>", "## A {#x1}\n\n[b](#x1)")]
    [InlineData(
        "<iframe src='https://example.com/v' title='A talk'></iframe> <video><source src=v.mp4>No video.</video>",
        "[A talk](https://example.com/v) [v.mp4](v.mp4)")]
    public void Links_and_headings_keep_working(string html, string markdown) => Converts(html, markdown);

    [Theory]
    [InlineData("<img src=p.png alt='A [b]' title=T>", "![A \\[b\\]](p.png \"T\")")]
    [InlineData("<img src=p.png width=640px height=480><img src=q.png width='50%'>", "![](p.png#=640x480)![](q.png)")]
    [InlineData("<img src='data:image/gif;base64,R0' data-src=p.png><noscript><img src=p.png></noscript>", "![](p.png)")]
    [InlineData("<img class=lazy><noscript><img src=p.png></noscript>", "![](p.png)")]
    [InlineData("<picture><source srcset='s,1.png 320w,l.png 900w, m.png 600w'><img></picture>", "![](l.png)")]
    [InlineData("a <img class=emoji src=e.png alt='🙂'>", "a 🙂")]
    [InlineData("<figure><figcaption><p>A <i>cap</i></figcaption><div><img src=p.png></div></figure>", "![](p.png)\nFigure: A *cap*")]
    [InlineData("<figure><blockquote>q</blockquote><figcaption>Ann</figcaption></figure>", "> q\n>\n> Source: Ann")]
    [InlineData("<figure><img src=a.png> <img src=b.png><figcaption>Both</figcaption></figure>", "![](a.png) ![](b.png)\n\nBoth")]
    public void Images_keep_their_true_address_size_and_caption(string html, string markdown) => Converts(html, markdown);

    [Theory]
    [InlineData("<ul>\n<li>a<ul><li>b</ul>\n<li>c\n</ul>", "- a\n  - b\n- c")]
    [InlineData("<ul><li>a</li><ul><li>b</li></ul><div><li>c</li></div><li></li></ul>", "- a\n  - b\n- c")]
    [InlineData("<ol start=4><li><p>a<p>b<li>c</ol>", "4. a\n\n   b\n\n5. c")]
    [InlineData("<ul><li><p>only</p></ul>", "- only")]
    [InlineData("<ul><li>a<pre>b</pre>c<li>d</ul>", "- a\n\n  ```\n  b\n  ```\n\n  c\n\n- d")]
    [InlineData(
        "<ul><li><input type=checkbox checked>a<li><label><input type=checkbox> b</label><li>c <input type=checkbox></ul>",
        "- [x] a\n- [ ] b\n- c")]
    public void Lists_are_tight_or_loose_as_markdown_allows(string html, string markdown) => Converts(html, markdown);

    [Theory]
    [InlineData("<pre><code class='hljs language-cs'>a &lt; b\n  <span class=c>// c</span>\n</code></pre>", "```cs\na < b\n  // c\n```")]
    [InlineData("<div class='highlight highlight-source-js'><pre>a<br>b<button>Copy</button></pre></div>", "```js\na\nb\n```")]
    [InlineData("<pre data-lang=go><div><span class=ln>1</span>a</div><div></div><div>b<br></div></pre>", "```go\na\n\nb\n```")]
    [InlineData(
        "<div class=highlight-python><table><tr><td class=linenos><pre>1</pre><td><div class=highlight><pre>a</pre></div></table></div>",
        "```python\na\n```")]
    [InlineData("<pre><code class=language-js>a;</code><code class=language-js>b;</code></pre>", "```js\na;\nb;\n```")]
    [InlineData("<code><pre>```\n</pre></code>", "````\n```\n````")]
    public void Code_comes_back_out_of_a_highlighters_markup(string html, string markdown) => Converts(html, markdown);

    [Theory]
    [InlineData(
        "<table><tr><th>k<th style='text-align:right'>v<tr><td align=CENTER>a|b<td><p>1<p>2<tr><th>c</table>",
        "k|v\n:-:|-:\na\\|b|1<br>2\n**c**|")]
    [InlineData("<table><tr><td>a<td>b<tr><td>c<td>d</table>", "| | |\n|-|-|\n|a|b|\n|c|d|")]
    [InlineData(
        "<table><caption>Cap</caption><tfoot><tr><td>e<td>f<tbody><tr><td><b>a</b><td><b>b</b></table>",
        "a|b\n-|-\ne|f\n\nTable: Cap")]
    [InlineData("<table><tr><th>k<tr><td><ul><li>a<li>b</ul></table>", "|k|\n|-|\n|- a<br>- b|")]
    [InlineData("<table><tr><td>menu<td><h1>Title</h1>text<tr><td>foot<td></table>", "menu\n\n# Title\n\ntext\n\nfoot")]
    [InlineData("<table role=presentation><tr><td>a<td>b<tr><td>c<td>d</table>", "a\n\nb\n\nc\n\nd")]
    public void Tables_of_data_stay_tables_and_layout_tables_give_their_content(string html, string markdown) => Converts(html, markdown);

    [Fact]
    public void Merged_cells_survive_the_way_through_markdown()
    {
        var written = new HtmlImporter().Parse("<table><tr><th colspan=2>a<tr><td rowspan=2>b<td>c<tr><td>d</table>").ToMarkdown();

        Assert.Matches("(?s)<th colspan=\"2\">a.*<td rowspan=\"2\">b.*c.*d", new MarkdownProcessor().Parse(written).ToHtml());
    }

    [Theory]
    [InlineData(
        "<span class=katex><math><semantics><mi>x</mi><annotation encoding='application/x-tex'>x^2</annotation></semantics></math><span>x2</span></span>",
        "$x^2$")]
    [InlineData("a<math display=block alttext='e=1'><mi>e</mi></math>", "a\n\n$$\ne=1\n$$")]
    [InlineData(
        "<span class=MathJax_Preview>p</span><script type='math/tex'>a<b</script> <span class='math inline'>\\(c\\)</span>",
        "$a<b$ $c$")]
    [InlineData("<math><mi>x</mi><mo>=</mo><mn>1</mn></math>", "x=1")]
    [InlineData("<details><summary>More <i>here</i></summary>text</details>", ":::details[More *here*]\ntext\n:::")]
    [InlineData(
        "<div class='markdown-alert markdown-alert-tip'><p class=markdown-alert-title><svg></svg>Tip</p><p>a</div>",
        ":::tip\na\n:::")]
    [InlineData("<div class='admonition warning'><p class=admonition-title>Hot</p><p>a</div>", ":::warning[Hot]\na\n:::")]
    [InlineData(
        "a<sup><a href='#fn1' id=r1>1</a></sup><section class=footnotes><hr><ol><li id=fn1><p>n <a href='#r1'>↩</a></ol></section>",
        "a[^1]\n\n[^1]: n")]
    [InlineData(
        "a<a href='#n' role=doc-noteref><sup>[7]</sup></a> b<sup><a href='#n'>[7]</a></sup><ol><li id=n>n<li>other</ol>",
        "a[^1] b[^1]\n\n1. other\n\n[^1]: n")]
    [InlineData(
        "a<a href='#n' id=c role=doc-noteref>[1]</a><aside id=n role=note><span class=label>[<a href='#c'>1</a>]</span><p>n</aside>",
        "a[^1]\n\n[^1]: n")]
    public void Formulas_call_outs_and_footnotes_become_our_own(string html, string markdown) => Converts(html, markdown);

    [Fact]
    public void Our_own_html_is_imported_as_the_markdown_that_made_it()
    {
        const string Markdown =
            "# A\n\nB[^1] $x$ ==c==\n\n:::note[T]\n- [x] d\n:::\n\n```cs\ne\n```\n\n$$\nf\n$$\n\n|g|\n|-:|\n|h|\n\nTable: i\n\n[^1]: j\n";

        Converts(new MarkdownProcessor().Parse(Markdown).ToHtml(), Markdown);
    }

    [Fact]
    public void The_content_passes_the_processors_policy()
    {
        var options = new MarkdownOptions { Security = { Level = SecurityLevel.Strict } };

        var tree = new HtmlImporter(processor: new(options))
            .Parse("<a href='vbscript:x' onclick='x()'>a</a> <img src='https://example.com/p.png' alt=b onerror='x()'>");

        Assert.Equal("<p>a b</p>", tree.ToHtml().Trim());
        Assert.Equal(["MB022", "MB022"], tree.Diagnostics.Select(diagnostic => diagnostic.Code));
    }

    [Theory]
    [InlineData("<div>")]
    [InlineData("<b>")]
    [InlineData("<blockquote>")]
    [InlineData("<ul><li>")]
    [InlineData("<table><tr><td>")]
    [InlineData("<details>")]
    [InlineData("<svg>")]
    [InlineData("<template>")]
    public void No_depth_of_nesting_throws_or_loses_the_text_before_it(string level)
    {
        foreach (var (depth, readability) in new[] { (300, false), (300, true), (5_000, false), (5_000, true) })
        {
            var html = "<article><p>The first words of it.</p>" + string.Concat(Enumerable.Repeat(level, depth)) + "x";

            Assert.Contains(
                "The first words of it.",
                new HtmlImporter(new() { Readability = readability }).Parse(html).ToMarkdown(),
                StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("<a href=LONG>", "<p>x")]
    [InlineData("<p><a href=LONG>", "<p>x")]
    [InlineData("<base href=https://example.com/LONG/>", "<a href=y>x</a>")]
    public void A_long_address_cannot_multiply_the_page(string start, string repeated)
    {
        var html = start.Replace("LONG", new string('a', 20_000), StringComparison.Ordinal)
            + string.Concat(Enumerable.Repeat(repeated, 2_000));

        Assert.InRange(new HtmlImporter().Parse(html).ToHtml().Length, 2_000, html.Length * 3);
    }

    [Fact]
    public void Unclosed_formatting_cannot_multiply_the_page()
    {
        var html =
            $"<p>{string.Concat(Enumerable.Range(0, 150).Select(i => $"<b id={i}>"))}{string.Concat(Enumerable.Repeat("<p>x", 20_000))}";

        var tree = new HtmlImporter().Parse(html);

        Assert.Equal("MB007", Assert.Single(tree.Diagnostics).Code);
        Assert.Equal(20_000, tree.ToPlainText().Count(c => c == 'x'));
    }
}
