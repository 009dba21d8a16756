using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Strikethrough;

/// <summary>Text between one or two tildes, as on GitHub.</summary>
internal sealed class StrikethroughPlugin() : MarkdownPlugin("strikethrough", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        var deletion = new ElementNode("del") { Construct = Construct.Delete };
        syntax.AddDelimiter(new("~~", deletion));

        // A model writes one tilde for "about" or for a range.
        if (syntax.Options.Preset == MarkdownPreset.Chat) return;

        syntax.AddDelimiter(new("~", deletion) { CanOpen = static (before, _, after) => !Characters.AreDigits(before, after) });
    }
}
