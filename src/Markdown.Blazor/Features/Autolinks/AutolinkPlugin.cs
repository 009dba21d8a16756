using System.Buffers;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>
/// Bare web and e-mail addresses, by GFM's rules. Each is found at its first colon, dot or at sign, and reaches back from there.
/// </summary>
internal sealed class AutolinkPlugin() : MarkdownPlugin("autolinks", PluginStage.Parse, PluginScope.Element)
{
    public static readonly string[] WebSchemes = ["https", "http", "ftp"];
    public static readonly SearchValues<char> UserCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_+");
    public static readonly SearchValues<char> HostCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_");

    public override void Configure(MarkdownSyntax syntax)
    {
        var web = new WebAddress(endsBeforeProse: syntax.Options.Preset != MarkdownPreset.GitHub);
        syntax.AddInline(':', web.MatchScheme);
        syntax.AddInline('.', web.MatchWww);
        syntax.AddInline('_', MailAddress.KeepUnderscore);
        syntax.AddInline('@', MailAddress.Match);
    }

    internal override void ConfigureWriting(WritingRules rules) => rules.Escapes.Add(AutolinkEscapes.Apply);
}
