using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Masks secrets. They are replaced in the text before it is parsed, so no later step can see them.</summary>
internal sealed class MaskPlugin(MaskOptions options) : MarkdownPlugin("mask", PluginStage.Parse, PluginScope.Element)
{
    private readonly MaskConcealer _concealer = new(options);

    public override void Configure(MarkdownSyntax syntax)
    {
        if (string.IsNullOrWhiteSpace(options.Delimiter) || options.Delimiter.AsSpan().ContainsAny('\n', '\r'))
            throw new ArgumentException("Mask:Delimiter is blank or holds a line end. Set it to a string such as '::'.");
        syntax.Concealer = _concealer;
    }

    internal override void ConfigureWriting(WritingRules rules) => rules.Reserved = options.Delimiter;
}
