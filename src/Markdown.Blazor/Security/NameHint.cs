namespace MarkdownBlazor.Security;

/// <summary>What a parameter's name suggests. It only decides about strings that read two ways, such as "link".</summary>
internal enum NameHint
{
    None,
    Words,
    Picture,

    /// <summary>The name of an element, or just a label.</summary>
    Tag,
    TagName,
}

internal static class NameHints
{
    private static readonly string[] TagNameEndings = ["htmltag", "tagname", "elementname", "htmlelement"];
    private static readonly string[] TagEndings = ["tag", "element", "elementtype"];
    private static readonly string[] WordEndings =
    [
        "alt", "caption", "code", "description", "header", "heading", "label", "language", "message", "name", "placeholder", "summary",
        "text", "title", "tooltip", "value",
    ];

    private static readonly string[] PictureWords =
        ["image", "img", "icon", "avatar", "poster", "thumb", "logo", "photo", "picture", "background"];

    public static NameHint Of(string name)
    {
        if (EndsIn(name, TagNameEndings)) return NameHint.TagName;
        if (EndsIn(name, TagEndings) || name.Equals("as", StringComparison.OrdinalIgnoreCase)) return NameHint.Tag;
        if (EndsIn(name, WordEndings)) return NameHint.Words;
        return IsPicture(name) ? NameHint.Picture : NameHint.None;
    }

    public static bool IsPicture(string name) =>
        Array.Exists(PictureWords, word => name.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static bool EndsIn(string name, string[] endings) =>
        Array.Exists(endings, ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
