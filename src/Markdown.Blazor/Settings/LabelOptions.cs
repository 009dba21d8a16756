using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Translations of the words that the library puts on the page. The English words are the keys.</summary>
public sealed record LabelOptions
{
    /// <summary>Fixed translations, such as <c>Words["Note"] = "Hinweis"</c>.</summary>
    public IDictionary<string, string> Words { get; private init; } = new SettingMap<string>();

    /// <summary>Is asked first, each time a word is needed, so it can follow the current culture. Null means no translation.</summary>
    public Func<string, string?>? Translate { get; set; }

    /// <summary>Gets the text to show for an English word or sentence.</summary>
    public string this[string english] => Translate?.Invoke(english) ?? (Words.TryGetValue(english, out var word) ? word : english);

    internal LabelOptions Copy() => this with { Words = new SettingMap<string>(Words) };
}
