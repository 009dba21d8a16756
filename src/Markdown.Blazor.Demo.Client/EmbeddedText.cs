using System.Reflection;

namespace MarkdownBlazor.Demo;

/// <summary>Documents are compiled into the app, so that it runs the same from a checkout and when published.</summary>
public static class EmbeddedText
{
    public static string ReadText(this Assembly assembly, string name)
    {
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"{name} is not embedded."));
        return reader.ReadToEnd();
    }
}
