using System.Security.Cryptography;

namespace MarkdownBlazor.Tests;

public class StoredTrustTests
{
    private const string Child = """, "children": [{"type": "text", "value": "x"}]""";

    [Theory]
    [InlineData("script", "none", "", "x")]
    [InlineData("SCRIPT", "none", "", "x")]
    [InlineData("iframe", "footnotes", "src=https://example.com/", "x")]
    [InlineData("script", "encrypted", "type=module integrity=a", "x")]
    [InlineData("script", "encrypted", "type=application/base64 src=a.js", "x")]
    [InlineData("script", "encrypted", "type=application/base64 integrity=a type=module", "x")]
    [InlineData("custom-component", "rawHtml", "data-unknown-component=a src=b", "x")]
    [InlineData("a", "link", "href=javascript:go()", "x")]
    [InlineData("a", "decoration", "HREF=javascript:go() class=md-edit-link", "x")]
    [InlineData("p", "paragraph", "onclick=go() srcdoc=a is=x-y data-md-theme=dark style=position:fixed id=blazor-error-ui", "<p>x</p>")]
    [InlineData("p", "settled", "a>b=c", "<p>x</p>")]
    public void A_claim_of_trust_gets_nothing_past_the_policy(string name, string construct, string attributes, string expected)
    {
        var tree = Read(Element(name, construct, attributes, Child));

        Assert.Equal(expected, tree.ToHtml().Trim());
    }

    [Fact]
    public void An_encrypted_blocks_type_cannot_be_hidden_from_the_page() => Assert.Equal("x", Read("""
        {"type": "element", "name": "script", "construct": "encrypted", "trusted": true, "children": [{"type": "text", "value": "x"}],
         "attributes": [{"name": "type", "value": "application/base64", "trusted": true, "parameter": true}, {"name": "integrity", "value": "a"}]}
        """).ToHtml());

    [Fact]
    public void An_encrypted_block_holds_only_base64() =>
        Assert.Equal(
            "go()",
            Read(Element(
                "script",
                "encrypted",
                "type=application/base64 integrity=a",
                Child.Replace("\"x\"", "\"go()\"", StringComparison.Ordinal)))
                .ToHtml());

    [Fact]
    public void An_encrypted_blocks_type_cannot_be_taken_away_by_the_policy() => Assert.Equal("x", Read("""
        {"type": "element", "name": "script", "construct": "encrypted", "trusted": true, "children": [{"type": "text", "value": "x"}],
         "attributes": [{"name": "type", "value": "application/base64"}, {"name": "integrity", "value": "a"}]}
        """, new() { Security = { DeniedAttributes = { "type" } } }).ToHtml());

    [Fact]
    public void Strict_keeps_only_the_librarys_classes_and_its_own_hosts()
    {
        var strict = new MarkdownOptions { Security = { Level = SecurityLevel.Strict } };

        Assert.Equal(
            "<p id=\"user-content-app\">x</p>",
            Read(Element("p", "paragraph", "class=modal id=app", Child), strict).ToHtml().Trim());
        Assert.Equal("", Read(Element("img", "image", "src=https://example.com/p.png", ""), strict).ToHtml());
    }

    [Fact]
    public void The_attributes_of_a_node_are_bounded()
    {
        var tree = Read(Element("p", "paragraph", string.Join(' ', Enumerable.Range(0, 5_000).Select(i => $"data-a{i}=b")), Child));

        Assert.InRange(((ElementNode)Assert.Single(tree.Children)).Attributes.Length, 200, 256);
    }

    [Fact]
    public void The_apps_hook_still_sees_an_address() => Assert.Equal(
        "x", Read(Element("a", "link", "href=https://example.com/", Child), new() { Security = { RewriteUrl = _ => null } }).ToHtml());

    [Theory]
    [InlineData(SecurityLevel.Strict)]
    [InlineData(SecurityLevel.Safe)]
    [InlineData(SecurityLevel.Trusted)]
    public void The_librarys_own_markup_survives(SecurityLevel level)
    {
        using var key = RSA.Create(2048);
        var options = new MarkdownOptions
        {
            Security = { Level = level },
            Encryption = { PublicKey = key.ExportSubjectPublicKeyInfoPem() },
            HeadingLines =
            {
                Enabled = true,
                UrlPattern = "vscode://file/a.md:{start}:{end}",
                Position = HeadingLinkPosition.After,
                ClassName = "title level-{depth}",
            },
            Headings = { Permalinks = true },
            Links = { ExternalInNewTab = true },
            SourceLines = { Enabled = true },
            Attributes = { Extend = { ["link"] = ["x-tip"], ["code"] = ["x-run"], ["footnote"] = ["x-note"] } },
        };
        var processor = new MarkdownProcessor(options);
        var tree = processor.Parse("""
            # Title

            [a](https://example.com/){x-tip=b} $c$[^1]{x-note=d} <CustomComponent name="gone" /> ![](p.png)

            :::warning{.wide}
            - [x] e
            :::

            ```cs title=a.cs {.big x-run=1}
            f
            ```

            [^1]: g

            [#!encrypt]()
            secret
            """);

        var read = processor.From(tree.ToJson(), "json").ToTree();

        Assert.Matches("(?s)vscode:.*x-tip.*x-note.*md-task.*<script type=\"application/base64\"", read.ToHtml());
        Assert.Equal(tree.ToHtml(), read.ToHtml());
        Assert.Equal(tree.ToJson(), read.ToJson());
    }

    private static string Element(string name, string construct, string attributes, string rest)
    {
        var list = attributes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2))
            .Select(pair => $$"""{"name": "{{pair[0]}}", "value": "{{pair[1]}}", "trusted": true, "listed": true}""");
        return $$"""{"type": "element", "name": "{{name}}", "construct": "{{construct}}", "trusted": true, "attributes": [{{string.Join(',', list)}}]{{rest}}}""";
    }

    private static MarkdownTree Read(string node, MarkdownOptions? options = null) =>
        new MarkdownProcessor(options).From($$"""{"format": "markdown-blazor", "version": 1, "children": [{{node}}]}""", "json").ToTree();
}
