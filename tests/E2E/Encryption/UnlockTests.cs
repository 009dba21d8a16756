using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace MarkdownBlazor.Tests.E2E;

public sealed class UnlockTests(TestBrowser browser)
{
    private const string Document = """
        # Notes

        ## Outside

        Public.[^1]

        [^1]: Outer note.

        [#!encrypt]()

        # Notes

        The sésame 😀 is **here**.[^1] [In](#notes), [out](#outside), [away](https://example.org/). <b onclick="alert(1)">safe</b>

        <Counter start="7" />

        [^1]: Inner note.
        """;

    public static TheoryData<HostMode, string> Places => new()
    {
        { HostMode.Server, nameof(ServerUnlock) },
        { HostMode.Static, nameof(ServerUnlock) },
        { HostMode.Static, nameof(WebAssemblyUnlock) },
    };

    [Theory, MemberData(nameof(Places))]
    public async Task The_right_key_opens_the_block_under_the_same_options_and_never_leaves_the_browser(HostMode mode, string profile)
    {
        using var key = UnlockSetup.ReadKey();
        await using var view = await browser.ShowAsync(mode, "The recording starts before the page does.", new() { Fresh = true });
        var sent = Record(view.Page);
        var scenario = new Scenario(Document)
        {
            Profile = profile,
            ContentSecurityPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
        };
        await view.LoadAsync(scenario);
        Assert.DoesNotContain("Inner note", await view.Page.ContentAsync());

        await ChooseAsync(
            view,
            profile == nameof(ServerUnlock) && mode == HostMode.Static ? key.ExportPkcs8PrivateKeyPem() : key.ExportRSAPrivateKeyPem());
        await view.Locator(".counter").ClickAsync();

        var page = new Uri(view.Page.Url).AbsolutePath;
        await Expect(view.Locator(".counter")).ToHaveTextAsync("Count: 8");
        await Expect(view.Locator(".md-unlock")).ToHaveCountAsync(0);
        await Expect(view.Locator("p:has(strong)")).ToContainTextAsync("The sésame 😀 is here.");
        await Expect(view.Locator("a:text-is('In')")).ToHaveAttributeAsync("href", $"{page}#unlocked:notes");
        await Expect(view.Locator("a:text-is('out')")).ToHaveAttributeAsync("href", $"{page}#outside");
        await Expect(view.Locator("a:text-is('away')")).ToHaveAttributeAsync("target", "_blank");
        await Expect(view.Locator("b:not([onclick])")).ToHaveTextAsync("safe");
        var ids = await view.Page.EvaluateAsync<string[]>("[...document.querySelectorAll('[id]')].map(element => element.id)");
        Assert.Contains("unlocked:notes", ids);
        Assert.Distinct(ids);
        view.AssertClean();

        // The opened text is found where it is known to go, so the search for the key is one that can succeed.
        var traffic = string.Join('\n', sent);
        Assert.Equal(profile == nameof(ServerUnlock), traffic.Contains("Inner note", StringComparison.Ordinal));
        Assert.All(TracesOf(key), trace => Assert.False(traffic.Contains(trace, StringComparison.Ordinal), "A part of the key was sent."));
    }

    [Fact]
    public async Task Each_mistake_has_its_message_and_the_reader_can_try_again()
    {
        using var key = UnlockSetup.ReadKey();
        using var other = RSA.Create(2048);
        using var longer = RSA.Create(3072);
        using var curve = ECDsa.Create();
        await using var view = await browser.ShowAsync(
            HostMode.Server, new Scenario("[#!encrypt]()\n\n**secret**") { Profile = nameof(ServerUnlock) });
        const string WrongKey = "This key does not open this text.", NoKey = "This file is not an RSA private key in PEM format.";
        (string File, string Message)[] attempts =
        [
            ("Dear diary", NoKey),
            (other.ExportPkcs8PrivateKeyPem(), WrongKey),
            (key.ExportSubjectPublicKeyInfoPem(), NoKey),
            (longer.ExportRSAPrivateKeyPem(), WrongKey),
            (curve.ExportPkcs8PrivateKeyPem(), NoKey),
            (
                key.ExportEncryptedPkcs8PrivateKeyPem("phrase", new(PbeEncryptionAlgorithm.Aes128Cbc, HashAlgorithmName.SHA256, 1)),
                "This key is protected by a passphrase. Choose a copy without one."),
            ("", NoKey),
        ];
        foreach (var (file, message) in attempts)
        {
            await ChooseAsync(view, file);
            await Expect(view.Root.GetByRole(AriaRole.Alert)).ToHaveTextAsync(message);
        }
        await view.AssertAccessibleAsync("#scenario");

        await view.Root.Locator("script").EvaluateAsync("script => script.firstChild.appendData('AAAA')");
        await ChooseAsync(view, key.ExportPkcs8PrivateKeyPem());
        await Expect(view.Root.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Der Text ist beschädigt.");

        await view.SetSourceAsync("[#!encrypt]()\n\n**another**");
        await ChooseAsync(view, key.ExportPkcs8PrivateKeyPem().ReplaceLineEndings("\r\n"));
        await Expect(view.Root).ToHaveTextAsync("another");

        await view.SetSourceAsync("Above.\n\n[#!encrypt]()\n\n**another**");
        await Expect(view.Root.Locator("strong")).ToHaveTextAsync("another");
        await view.SetSourceAsync("Above.\n\n[#!encrypt]()\n\n**a third**");
        await Expect(view.Locator(".md-unlock")).ToBeVisibleAsync();
        await Expect(view.Root.Locator("strong")).ToHaveCountAsync(0);
        view.AssertClean();
    }

    [Theory, InlineData(HostMode.Static), InlineData(HostMode.Server)]
    public async Task A_block_far_larger_than_a_circuit_message_opens(HostMode mode)
    {
        using var key = UnlockSetup.ReadKey();
        var text = string.Concat(Enumerable.Repeat("größer ", 12_000)) + "end";
        await using var view = await browser.ShowAsync(
            mode, new Scenario($"[#!encrypt]()\n\n{text}\n\n<Counter />") { Profile = nameof(ServerUnlock) });

        await ChooseAsync(view, key.ExportPkcs8PrivateKeyPem());
        await view.Locator(".counter").ClickAsync();

        await Expect(view.Locator(".counter")).ToHaveTextAsync("Count: 1");
        Assert.Equal(text, await view.Root.Locator("p").TextContentAsync());
        view.AssertClean();
    }

    private static async Task ChooseAsync(ViewPage view, string file)
    {
        var input = view.Locator(".md-unlock input");
        await Expect(input).ToBeEnabledAsync(new() { Timeout = Tab.Timeout });
        await input.SetInputFilesAsync(
            new FilePayload { Name = "key.pem", MimeType = "application/x-pem-file", Buffer = Encoding.UTF8.GetBytes(file) });
    }

    /// <summary>All that the page sends, with one character for each byte.</summary>
    private static ConcurrentQueue<string> Record(IPage page)
    {
        var sent = new ConcurrentQueue<string>();
        page.Request += (_, request) =>
            sent.Enqueue(
                $"{request.Url} {string.Join(' ', request.Headers.Values)} {Encoding.Latin1.GetString(request.PostDataBuffer ?? [])}");
        page.WebSocket +=
            (_, socket) => socket.FrameSent += (_, frame) => sent.Enqueue(frame.Text ?? Encoding.Latin1.GetString(frame.Binary ?? []));
        return sent;
    }

    /// <summary>The lines of both key files, and the secret numbers as bytes and as the start of their JWK form.</summary>
    private static IEnumerable<string> TracesOf(RSA key)
    {
        var numbers = key.ExportParameters(includePrivateParameters: true);
        byte[][] secrets = [numbers.D!, numbers.P!, numbers.Q!];
        return $"{key.ExportPkcs8PrivateKeyPem()}\n{key.ExportRSAPrivateKeyPem()}".Split('\n')
            .Where(line => line.Length == 64)
            .Append("PRIVATE KEY")
            .Concat(secrets.SelectMany(secret =>
                new[] { Encoding.Latin1.GetString(secret, 0, 18), System.Buffers.Text.Base64Url.EncodeToString(secret.AsSpan(0, 18)) }));
    }
}
