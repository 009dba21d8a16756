namespace MarkdownBlazor.Tests.E2E;

/// <summary>
/// Hides the machine's fonts from the browser. Unlike a web font, this also reaches form controls, shadow roots,
/// SVG images and fallback glyphs. Only Linux browsers read the setting.
/// </summary>
internal static class PinnedFonts
{
    public static Dictionary<string, string> BrowserEnvironment()
    {
        var variables = Environment.GetEnvironmentVariables();
        var environment = variables.Keys.Cast<string>().ToDictionary(name => name, name => (string)variables[name]!);
        environment["FONTCONFIG_FILE"] = Repository.PathOf("tests", "E2E", "Infrastructure", "Fonts", "fonts.conf");
        return environment;
    }
}
