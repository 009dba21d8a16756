using System.Security.Cryptography;
using CsCheck;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests;

public sealed class SecretProperties
{
    /// <summary>No generated document holds either letter, so any part of the secret gives itself away.</summary>
    private const string Secret = "ЖЩЖЩ";

    private static readonly string PublicKey = RSA.Create(1024).ExportSubjectPublicKeyInfoPem();

    private static readonly string[] Secrets =
    [
        Secret, $"{Secret} *{Secret}* {Secret}", $"[{Secret}](/{Secret})", $"{Secret} ::{Secret}:: {Secret}",
        $"{Secret}:x <b title=\"{Secret}\">", $"{Secret}\n{Secret}",
    ];

    private static readonly string[] Places =
    [
        "a @ b", "# Title @", "Title @\n===", "- [x] a @", "> a @", "| h |\n|---|\n| @ |", "| h |\n|---|\n| - a<br>- @ |",
        "![a @](i.png#k=@ \"@\")", "![a](a.png)\nFigure: @", "[t](/@ \"@\")", "*a*{title=\"@\" #@ @=1}", "a :nope[@]{k=\"@\"}",
        "::chip[@]", ":::note[@]\n@\n:::", "::: tip A @\n:::", "<Gauge Value=\"@\" />", "<NoteBox Title=\"@\">\n@\n</NoteBox>",
        "<source-of>a @</source-of>", "<div title=\"@\">\n@\n</div>", "[r]\n\n[r]: /@ \"@\"", "a[^z]\n\n[^z]: b @", "a $x @$",
        "```js title=\"@\"\nx\n```", "<script>@</script>", "a\n{:title=\"@\"}", "a https://example.org/@",

        // Backticks and delimiters that seem to pair across a secret, but that the parser keeps apart.
        "| a | b | c |\n|-|-|-|\n| ` | @ | ` |", "a ` | @ | ` b\n-|-|-", "| a | b |\n|-|-|\n| Foo::Bar | @ |",
        "| a | b | c |\n|-|-|-|\n| A::B | (@) | C::D |", "<b title=\"`\">@</b> `", "<div>\n` @ `\n</div>", "[a](/`) @ `",
        "<https://example.org/`> @ `", "[a][`] @ `\n\n[`]: /", "a[^`] @ `\n\n[^`]: b", "`a\n::nope\n@`", "::<b title=\"::`\"> ` @ `",
    ];

    /// <summary>What comes before a mask must leave no code, HTML or mask open, or the mask would not be one.</summary>
    private static readonly Gen<string> Closed = Gen.OneOf(
        "",
        "# Heading\n\n",
        "- a\n- b\n\nText.\n\n",
        "```\n::\n```\n\n",
        ":::note\nA\n:::\n\n",
        "::chip[a]\n\n",
        "| ` | a |\n|-|-|\n| ``` | b |\n\n",
        "---\nrun: |\n  ```\n  make\n---\n",
        "+++\nart = '''\n~~~~~~\n'''\n+++\n",
        "---\nnote: <!--\ntick: '`'\n---\n",
        $"---\ntitle: a ::{Secret}::\n---\n\n",
        $"---\nopen: '`'\npin: ::{Secret}::\nclose: '`'\n---\n",
        $"---\nopen: '`'\npin: ::{Secret}::\nclose: '`'\nbroken: [\n---\n\n",
        $"---\nclass: Foo::Bar\npin: ::{Secret}::\nother: A::B\n---\n",
        $"---\nlist: [\"A::B\", \"::{Secret}::\", \"C::D\"] # ::{Secret}::\n---\n",
        $"---\npath: C:\\::{Secret}::\nlong: |\n  ::{Secret}\n  {Secret}::\nodd: ::{Secret}: [{Secret}::\n---\n\n",
        $"+++\na = '`'\npin = '::{Secret}::'\nb = '`'\n+++\n");

    [Fact]
    public void A_masked_secret_shows_nowhere_at_any_moment_of_a_stream() =>
        Gen.Select(Closed, Gen.OneOf(Places), Gen.OneOf(Secrets), Documents.Any, Gen.Int[1, 4]).Check(250, sample =>
        {
            var (before, place, secret, after, step) = sample;

            // A mask stays within its paragraph, and only the first two places are sure to be one over two lines.
            var masked = place.Replace("@", $"::{(place is "a @ b" or "Title @\n===" ? secret : secret.Replace('\n', ' '))}::");
            AssertKept($"{before}{masked}\n\n{after[..Math.Min(after.Length, 40)]}", step, options => options.Mask.Enabled = true);
        });

    [Fact]
    public void Each_place_keeps_a_secret()
    {
        foreach (var place in Places) AssertKept(place.Replace("@", $"::{Secret}::"), 1, options => options.Mask.Enabled = true);
    }

    [Theory]
    [InlineData("class: Foo::Bar\npin: ::1234::\nother: A::B", "Foo::Bar", "####")]
    [InlineData("class: ::a:: and ::bc::\npin: '`::x::`'", "# and ##", "`#`")]
    public void Front_matter_is_masked_value_by_value(string yaml, string type, string pin)
    {
        var values = new MarkdownProcessor(Settings.Bind("Mask:Enabled=true")).Parse($"---\n{yaml}\n---\n").FrontMatter;

        Assert.Equal(type, values["class"]);
        Assert.Equal(pin, values["pin"]);
    }

    [Fact]
    public void Text_after_the_encryption_marker_shows_nowhere_at_any_moment_of_a_stream()
    {
        var markers = Gen.OneOf(
            "[\\#!encrypt]()", "[#!encrypt]()", "a [members](#!encrypt) ", "- **[#!encrypt]()", "# [x](#!encrypt)", "<div>\n[#!encrypt]()",
            "| a |\n|---|\n| [#!encrypt]() |", "<a href=\"#!encrypt\">x</a>");
        Gen.Select(Closed.Where(text => !text.Contains(Secret)), markers, Gen.OneOf(Places), Gen.Int[0, 3]).Check(120, sample =>
        {
            var (before, marker, place, choice) = sample;
            AssertKept($"{before}[r] a[^z]\n\n{marker}{Secret}\n\n{place.Replace("@", Secret)}", 2, options =>
            {
                options.Encryption.PublicKey = choice == 0 ? null : PublicKey;
                if (choice == 1) options.Plugins.Disable("encryption");
                if (choice == 2) options.Preset = MarkdownPreset.CommonMark;

                // Without front matter, a fence in it would really make the marker code.
                options.FrontMatter.Enabled = true;
            });
        });
    }

    [Theory]
    [InlineData("[#!encrypt]()")]
    [InlineData("[a](#&#33;encrypt)")]
    public void An_edit_that_completes_a_marker_hides_the_text_after_it(string marker)
    {
        for (var at = 0; at < marker.Length; at++)
        {
            foreach (var broken in new[] { marker.Remove(at, 1), marker.Insert(at, "~~~") })
            {
                using var view = new LiveView(new());
                view.Show($"Public.\n\n{broken}\n\n{Secret}");
                Assert.Equal(LiveView.HtmlOf("Public."), view.Show($"Public.\n\n{marker}\n\n{Secret}").Html);
            }
        }
    }

    [Fact]
    public void The_property_fails_where_nothing_hides_the_secret() =>
        Assert.ThrowsAny<Xunit.Sdk.XunitException>(() => AssertKept($"a ::{Secret}::", 1, _ => { }));

    private static void AssertKept(string text, int step, Action<MarkdownOptions> configure)
    {
        var options = Settings.Bind("FrontMatter:IncludeSource=true", "FrontMatter:IncludeTree=true").WithSamples();
        options.Components.Add("source-of", context => builder => builder.AddContent(0, context.Source));
        configure(options);

        var (seen, log) = (new List<string>(), new RecordedLog());
        using var services = new ServiceCollection().AddLogging(logging => logging.AddProvider(log)).BuildServiceProvider();
        using var view = new LiveView(options, services)
            .With(
                nameof(MarkdownView.OnParsed),
                new EventCallback<MarkdownTree>(null, (MarkdownTree tree) => seen.AddRange(Exports(tree))));
        foreach (var (version, isStreaming) in Invariants.Streamed(text, () => step))
        {
            seen.AddRange(view.Show(version, isStreaming).Sent);
            while (log.Entries.TryDequeue(out var entry)) seen.Add($"{entry.Message} {entry.Exception}");
            var leak = seen.Find(output => Uri.UnescapeDataString(output).AsSpan().ContainsAny("ЖЩжщ") || output.Contains("\\u0416"));
            Assert.True(leak is null, $"{Invariants.Literal(version)} leaks in {leak}");
            seen.Clear();
        }
    }

    private static IEnumerable<string> Exports(MarkdownTree tree) =>
    [
        tree.ToHtml(), tree.ToJson(), tree.ToPlainText(), tree.ToMarkdown(), string.Concat(tree.Outline), string.Concat(tree.Diagnostics),
        string.Concat(tree.FrontMatter), .. tree.Children.Descendants().Select(node => tree.GetSource(node.Span)),
    ];
}
