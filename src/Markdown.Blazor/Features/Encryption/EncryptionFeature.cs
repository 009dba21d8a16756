using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Encryption;

internal static class EncryptionFeature
{
    /// <summary>Switching encryption off must not publish what an author marked as secret, so the plugin stays, and withholds it.</summary>
    public static BuiltIn Plugin(MarkdownOptions options)
    {
        var mayEncrypt = options.IsOn(options.Encryption, Presets.All) && !options.Plugins.Displaces(EncryptionPlugin.DefaultName);
        return new(new EncryptionPlugin(options.Encryption, mayEncrypt), isOn: true) { IsGuard = true };
    }
}
