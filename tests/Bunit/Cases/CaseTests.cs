using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace MarkdownBlazor.Tests;

public sealed class CaseTests
{
    private static readonly RSA Key = RSA.Create(2048);

    public static TheoryData<string> Names => [.. CaseFile.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_case_renders_as_its_file_says(string name)
    {
        var item = CaseFile.All[name];
        var settings = (item.Options ?? []).ToDictionary(
            option => option.Key,
            option => option.Value == "$publicKey" ? Key.ExportRSAPublicKeyPem() : option.Value);
        var options = Settings.Bind(settings).WithSamples(item.Override ?? []);
        using var view = new LiveView(options)
            .With(nameof(MarkdownView.Truncated), item.Truncated)
            .With(nameof(MarkdownView.Data), item.Data)
            .With(nameof(MarkdownView.State), item.State)
            .With(nameof(MarkdownView.Slots), item.Slots?.ToDictionary(slot => slot.Key, slot => (object?)slot.Value));
        var html = view.Show(item.Markdown, item.Streaming).Html;
        var dom = Dom.Parse(html);

        if (item.Html is not null) Assert.Equal(Dom.Canonical(item.Html), Dom.Canonical(html, idsFrom: item.Html));
        Assert.All(item.Has ?? [], selector => Assert.True(dom.QuerySelector(selector) is not null, html));
        Assert.All(item.Lacks ?? [], selector => Assert.True(dom.QuerySelector(selector) is null, html));
        Assert.All(item.Text ?? [], text => Assert.Contains(text, Dom.Text(dom)));
        Assert.All(item.NoText ?? [], text => Assert.DoesNotContain(text, Dom.Text(dom)));
        Assert.All(item.Absent ?? [], text => Assert.DoesNotContain(text, WebUtility.HtmlDecode(html), StringComparison.OrdinalIgnoreCase));
        if (options.Security is { Level: not SecurityLevel.Trusted, AllowEventHandlers: false }) Assert.Empty(Dom.Hazards(html));

        var tree = new MarkdownProcessor(options).Parse(item.Markdown);
        var diagnostics = string.Join('\n', (item.Data is null ? tree : tree.Bind(item.Data)).Diagnostics);
        if (item.Quiet) Assert.Equal("", diagnostics);
        Assert.All(item.Warns ?? [], text => Assert.Contains(text, diagnostics));

        if (item.Decrypts is null) return;
        var block = dom.QuerySelector("script[type='application/base64']")!;
        Assert.Equal(
            $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.ASCII.GetBytes(block.TextContent)))}",
            block.GetAttribute("integrity"));
        Assert.Contains(item.Decrypts, EncryptedBlock.Decrypt(block.TextContent, Key));
    }
}
