using System.Buffers;

namespace MarkdownBlazor.Site.Text;

/// <summary>
/// A path counts from the site's folder, has forward slashes and no escapes, and holds <c>..</c> only at its start, if it leaves the site.
/// </summary>
internal static class SitePath
{
    private static readonly SearchValues<char> NeedNoEscape =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~/");

    public static string FolderOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    public static string NameOf(string path) => path[(path.LastIndexOf('/') + 1)..];

    public static string Join(string folder, string name) => folder.Length == 0 || name.Length == 0 ? folder + name : $"{folder}/{name}";

    public static string WithoutExtension(string path) => path[..^Path.GetExtension(path.AsSpan()).Length];

    public static bool IsMarkdown(string path) =>
        path.EndsWith(".md", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".mdx", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the file stands for its folder.</summary>
    public static bool IsIndex(string path) => IsMarkdown(path) && WithoutExtension(NameOf(path)).ToUpperInvariant() is "INDEX" or "README";

    /// <summary>Whether its name or a folder's starts with an underscore, which keeps a file for includes.</summary>
    public static bool IsPartial(string path) => path.StartsWith('_') || path.Contains("/_", StringComparison.Ordinal);

    public static bool Leaves(string path) => path == ".." || path.StartsWith("../", StringComparison.Ordinal);

    /// <summary>
    /// Whether every file system reads the path alike: it has no dot file, drive, stream, backslash or control character.
    /// </summary>
    public static bool IsPlain(string path) =>
        !path.StartsWith('.')
        && !path.Contains("/.", StringComparison.Ordinal)
        && !path.AsSpan().ContainsAny('\\', ':')
        && !path.AsSpan().ContainsAnyInRange('\0', '\x1f');

    /// <summary>Follows a path from a folder, or from the site's if it starts with a slash.</summary>
    public static string Resolve(string folder, string written)
    {
        var start = written is ['/' or '\\', ..] ? "" : folder;
        var names = new List<string>();
        foreach (var name in $"{start}/{written}".Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (name == ".." && names is [.., not ".."]) names.RemoveAt(names.Count - 1);
            else if (name != ".") names.Add(name);
        }
        return string.Join('/', names);
    }

    /// <summary>The path as a file in a folder would write it.</summary>
    public static string RelativeTo(string folder, string path)
    {
        var climb = "";
        while (folder.Length > 0 && !path.StartsWith(folder + '/', StringComparison.Ordinal))
        {
            folder = FolderOf(folder);
            climb += "../";
        }
        return climb + path[folder.Length..].TrimStart('/');
    }

    public static string Escape(string path) =>
        path.AsSpan().ContainsAnyExcept(NeedNoEscape) ? string.Join('/', path.Split('/').Select(Uri.EscapeDataString)) : path;
}
