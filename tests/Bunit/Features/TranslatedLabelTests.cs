namespace MarkdownBlazor.Tests;

public sealed class TranslatedLabelTests
{
    [Fact]
    public void Every_word_that_the_features_add_is_translated()
    {
        var options = Settings.Bind("Headings:Permalinks=true", "HeadingLines:Enabled=true");
        options.Labels.Translate = english => $"«{english}»";

        var page = FeaturePage.Of("# A\n\n:::tip\n:::\n\n> [!NOTE]\n> a\n\n:::details\n:::\n\n- [ ] b[^n]\n\n[^n]: c", options);

        Assert.Equal(["«Edit»", "«Tip»", "«Note»", "«Details»"], page.Texts(".md-edit-link, .md-admonition-title, summary"));
        Assert.Equal(
            ["«Link to this section»", "«Task»", "«Footnotes»", "«Back to reference» 1"],
            page.Values("[aria-label]", "aria-label"));
    }

    [Fact]
    public void The_function_is_asked_before_the_fixed_words_and_never_about_an_authors_title()
    {
        var options = Settings.Bind("Labels:Words:Tip=Tipp", "Labels:Words:Note=Notiz");
        options.Labels.Translate = english => english == "Note" ? "Hinweis" : null;

        Assert.Equal(
            ["Tipp", "Hinweis", "Note"],
            FeaturePage.Of(":::tip\n:::\n:::note\n:::\n:::tip[Note]\n:::", options).Texts(".md-admonition-title"));
    }
}
