using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed class UnboundTreeTests
{
    private static readonly Dictionary<string, object?> Data = Json("{'no':false,'n':3,'s':'a]b','list':[{'id':1},{'id':2}],'u':{}}");

    [Fact]
    public void An_unbound_tree_keeps_everything_through_markdown_and_json()
    {
        const string Source = """
            # Hi {$u.name??you}

            \{$n} is [{$n:D2}](/n/{$n} "{$s}")

            <Field bind-value="guests" value="{$n}" on-press="save" action-id="{$n}" />

            :::if[$no]
            A[^a]
            ::else[$s == 'a]b']
            :::note
            B
            :::
            ::else
            C
            :::

            :::each[$list]{as=x key=id}
            | a |
            |---|
            | {$x.id} |
            :::

            ```sh values
            get {$n}
            ```

            [^a]: Note.
            """;
        var processor = new MarkdownProcessor(Options());
        var tree = processor.Parse(Source);
        var expected = Html(Source, Data);
        Assert.Contains("href=\"/n/3\"", expected);

        Assert.Equal(Dom.Canonical(expected), Dom.Canonical(Html(tree.ToMarkdown(), Data)));
        Assert.Equal(tree.ToMarkdown(), processor.Parse(tree.ToMarkdown()).ToMarkdown());
        using var view = new LiveView().With(nameof(MarkdownView.Data), Data);
        var stored = processor.From(tree.ToJson(), "json").ToTree();
        Assert.Equal(expected, view.With(nameof(MarkdownView.Tree), stored).Show(null).Html);
    }

    [Fact]
    public void An_unbound_tree_holds_no_attribute_that_the_policy_has_not_seen()
    {
        var tree = Parse("<a href=\"javascript:{$n}\" onclick=\"go()\">a</a>");
        var attributes = tree.Children.Descendants().OfType<ElementNode>().SelectMany(element => element.Attributes);
        Assert.All(attributes, attribute => Assert.StartsWith("data-md-unbound", attribute.Name));
        Assert.Equal("<p>a</p>\n", tree.ToHtml());
    }
}
