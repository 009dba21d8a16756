using Bunit;

namespace MarkdownBlazor.Tests;

public class MarkdownTocTests : ViewContext
{
    [Fact]
    public void Headings_within_the_levels_nest() =>
        Render<MarkdownToc>(toc => toc.Add(t => t.Outline, Parse("# T\n### A\n## *B*\n### C\n#### D").Outline)
            .Add(t => t.MinLevel, 2)
            .Add(t => t.IdPrefix, "p-")
            .AddUnmatched("Class", "side"))
            .MarkupMatches("""
                <nav class="md-toc side" aria-label="Table of contents"><ol>
                  <li><a href="/#p-a">A</a></li>
                  <li><a href="/#p-b">B</a><ol><li><a href="/#p-c">C</a></li></ol></li>
                </ol></nav>
                """);

    [Fact]
    public void No_headings_render_nothing() => Render<MarkdownToc>(toc => toc.Add(t => t.Outline, Parse("a").Outline)).MarkupMatches("");

    [Fact]
    public void Inside_a_document_it_follows_that_document()
    {
        Options.Components.Add<MarkdownToc>("toc");
        Options.Labels.Words["Table of contents"] = "Inhalt";
        var view = Show("::toc\n\n# A");

        view.Edit("::toc\n\n# A\n\n# B");

        Assert.Equal(["A", "B"], view.FindAll("nav[aria-label=Inhalt] a").Select(link => link.TextContent));
    }
}
