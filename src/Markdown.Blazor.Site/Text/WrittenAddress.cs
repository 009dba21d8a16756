namespace MarkdownBlazor.Site.Text;

/// <summary>An address as an author wrote it, in its parts.</summary>
/// <param name="Path">What stands before the query, without escapes.</param>
/// <param name="Query">The query with its question mark, or nothing.</param>
/// <param name="Fragment">What follows the hash sign as written, or null.</param>
internal readonly record struct WrittenAddress(string Path, string Query, string? Fragment)
{
    public static WrittenAddress Parse(string address)
    {
        var hash = address.IndexOf('#');
        var fragment = hash < 0 ? null : address[(hash + 1)..];
        var rest = hash < 0 ? address : address[..hash];
        var mark = rest.IndexOf('?');
        var query = mark < 0 ? "" : rest[mark..];
        return new(Uri.UnescapeDataString(rest[..^query.Length].Trim()), query, fragment);
    }

    /// <summary>Whether the address names a scheme or a host. Browsers read a backslash as a slash.</summary>
    public static bool IsAbsolute(string address)
    {
        var text = address.AsSpan().Trim();
        var end = text.IndexOfAny(":/?#");
        return text is ['/' or '\\', '/' or '\\', ..] || (end >= 0 && text[end] == ':');
    }

    /// <summary>The address relative to the site's own. That of the home page is <c>./</c>, since an empty one means this page.</summary>
    public override string ToString() =>
        (Path.Length == 0 ? "./" : SitePath.Escape(Path)) + Query + (Fragment is null ? "" : '#' + Fragment);
}
