using System.Security.Cryptography;

namespace MarkdownBlazor.Tests.Writing;

public sealed class CaseRoundTripTests
{
    private static readonly string PublicKey = RSA.Create(2048).ExportRSAPublicKeyPem();

    /// <summary>
    /// Heading ids are made before the policy runs. Here they depend on an id or an image that it refuses, which is not written.
    /// </summary>
    private static readonly string[] IdsFromRefusedContent = ["hostile/blazor-ids", "hostile/image-in-generated-places"];

    public static TheoryData<string> Ids => [.. CaseFile.All.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_case_reads_the_same_after_it_is_written(string id)
    {
        var example = CaseFile.All[id];
        var options = RoundTrip.WithComponents(Settings.Bind(
            (example.Options ?? []).ToDictionary(option => option.Key, option => option.Value == "$publicKey" ? PublicKey : option.Value)));
        foreach (var name in example.Override ?? []) options.Components.Add<RoundTrip.Shown>(name);

        // Only a trusted document may bring its own script element, which is what an encrypted block is written as.
        if (example.Decrypts is not null) options.Security.Level = SecurityLevel.Trusted;
        var tree = new MarkdownProcessor(options).Parse(example.Markdown);

        // Edit links hold line numbers, which are the source's and not the document's.
        if (options.HeadingLines.Enabled == true)
            Assert.Equal(tree.Processor.From(example.Markdown).Disable("heading-lines").ToTree().ToMarkdown(), tree.ToMarkdown());
        else if (IdsFromRefusedContent.Contains(example.Id))
            Assert.Equal(tree.ToMarkdown(), tree.Processor.Parse(tree.ToMarkdown()).ToMarkdown());
        else RoundTrip.AssertHolds(tree);
    }
}
