using System.Security.Cryptography;
using System.Text;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>Cuts the text at the encryption marker before anything else reads it, and ends the document with the rest, encrypted.</summary>
internal sealed class EncryptionPlugin(EncryptionOptions options, bool isOn)
    : MarkdownPlugin(DefaultName, PluginStage.Parse, PluginScope.Element)
{
    public const string DefaultName = "encryption";

    private readonly byte[]? _key = string.IsNullOrWhiteSpace(options.PublicKey) || OperatingSystem.IsBrowser()
        ? null
        : EncryptedBlock.ReadPublicKey(options.PublicKey);

    internal override void Prepare(PreparedSource source)
    {
        var text = source.Text;
        var memory = source.Memory<Memory>(this);
        memory.MayHoldMarker = EncryptionMarker.MayBeIn(memory.MayHoldMarker ? text : AroundEdit(source));
        memory.Locator = memory.MayHoldMarker ? memory.Locator ?? new(source.Processor) : null;
        if (memory.Locator?.Find(text) is not var (start, end))
        {
            if (source.IsStreaming && EncryptionMarker.FindHalf(text) is { } half) source.Text = text[..half];
            return;
        }

        source.Text = text[..start];
        if (_key is null || !isOn || OperatingSystem.IsBrowser())
        {
            var reason = !isOn ? "encryption is switched off"
                : OperatingSystem.IsBrowser() ? "WebAssembly has no RSA"
                : "Encryption:PublicKey is not set";
            source.Report(
                start,
                DiagnosticCodes.TextWithheld,
                $"The text after this marker is withheld, because {reason}.",
                DiagnosticSeverity.Error);
        }

        // Each step of a stream would give, and send, a whole new ciphertext, so the block waits for the end.
        else if (!source.IsStreaming)
        {
            var plaintext = Encoding.UTF8.GetBytes(text, end, text.Length - end);
            var hash = SHA256.HashData(plaintext);
            if (!hash.AsSpan().SequenceEqual(memory.Hash)) (memory.Hash, memory.Block) = (hash, [EncryptedBlock.Create(plaintext, _key)]);
            source.Trailing = memory.Block;
        }
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => EncryptionWriting.UnwrapMarker(node);

    public override void ConfigureStorage(MarkdownStorage storage) => storage.IsEncryptedBlock = EncryptionWriting.IsBlock;

    internal override void ConfigureWriting(WritingRules rules) => rules.Escapes.Add(EncryptionWriting.Escape);

    /// <summary>A new marker lies in the edit, or across one of its ends.</summary>
    private static ReadOnlySpan<char> AroundEdit(PreparedSource source)
    {
        var (text, reach) = (source.Text, EncryptionMarker.Address.Length);
        return text.AsSpan(Math.Max(0, source.Edit.Start - reach)..Math.Min(text.Length, source.Edit.NewEnd + reach));
    }

    /// <summary>A ciphertext is kept for one document only. Shared between documents, it would confirm a guess at the secret.</summary>
    private sealed class Memory
    {
        public bool MayHoldMarker { get; set; }

        public MarkerLocator? Locator { get; set; }

        public byte[]? Hash { get; set; }

        public Nodes Block { get; set; }
    }
}
