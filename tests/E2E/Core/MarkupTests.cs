namespace MarkdownBlazor.Tests.E2E;

public sealed class MarkupTests(TestBrowser browser)
{
    /// <summary>The DOM without Blazor's comments and the page's address. Text is joined, and attributes are sorted.</summary>
    private const string Describe = """
        root => {
          // Blazor sets "checked" as a property.
          const attributes = element => [...element.attributes].filter(({ name }) => name !== "checked")
            .map(({ name, value }) => ` ${name}=${value.replace(location.pathname, "")}`).sort().join("") + (element.checked ? " ✓" : "");
          const describe = node => node instanceof Text ? node.data
            : node instanceof Element ? `⟦${node.namespaceURI} ${node.localName}${attributes(node)}|${inside(node)}⟧` : "";
          const inside = node => [...node.childNodes].map(describe).join("");
          return inside(root);
        }
        """;

    private const string Source = """
        # A *b* & `<c>`

        "d" 'e' &amp;amp; &lt;!-- 😀 中文 [f](#a-b--c "<g> & \"h\"") ![i](sample.svg) <kbd><b><b><b><b>j</b></b></b></b></kbd><wbr>\
        <a href="/k"><i>l <a href="/m">m</a></i></a> <span style="color: red" class="n">o</span>

        <pre>

        p</pre>

        ```html
        <q>	r</q>

        ```

        - s
          - t
        - [x] u

        | v | w |
        |:-|-:|
        | **x** | |

        <dl><dt>y<dd>z</dl><table><td>1<tr><td><p>2</table>

        ***
        """;

    [Fact]
    public async Task A_browser_builds_the_same_from_elements_from_markup_on_a_circuit_and_from_a_static_page()
    {
        string fromElements, fromMarkup;
        await using (var view = await browser.ShowAsync(HostMode.Server, new Scenario(Source) { Streaming = true, Prerender = false }))
        {
            await view.SetSourceAsync(Source);
            fromElements = await view.Root.EvaluateAsync<string>(Describe);
            Assert.False(await IsItemMarkupAsync(view));

            await view.SetSourceAsync("");
            await view.SetSourceAsync(Source);
            fromMarkup = await view.Root.EvaluateAsync<string>(Describe);
            Assert.True(await IsItemMarkupAsync(view));
            view.AssertClean();
        }

        await using var page = await browser.ShowAsync(HostMode.Static, Source);
        Assert.Equal(fromElements, fromMarkup);
        Assert.Equal(fromElements, await page.Root.EvaluateAsync<string>(Describe));
    }

    /// <summary>Blazor puts a comment before each markup frame.</summary>
    private static Task<bool> IsItemMarkupAsync(ViewPage view) =>
        view.Root.Locator("li li").EvaluateAsync<bool>("item => item.previousSibling instanceof Comment");
}
