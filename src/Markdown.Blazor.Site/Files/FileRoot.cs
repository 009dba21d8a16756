using MarkdownBlazor.Site.Text;
using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor.Site.Files;

/// <summary>The one way to a provider's files. It follows no link: one could leave the folder, or get around a rule inside it.</summary>
internal sealed class FileRoot(IFileProvider provider)
{
    /// <summary>A provider that lists a folder inside itself must not overflow the stack.</summary>
    private const int DeepestFolder = 40;

    /// <summary>The type is named, not referenced, since an app that only checks a site lacks its assembly.</summary>
    private readonly bool _joinsWithDots = provider.GetType().FullName == "Microsoft.Extensions.FileProviders.EmbeddedFileProvider";

    public IFileProvider Provider => provider;

    /// <summary>Lists every file but the dot files. A linked file is listed too, and fails when it is opened.</summary>
    public Dictionary<string, IFileInfo> List(List<MarkdownDiagnostic> problems)
    {
        var files = new Dictionary<string, IFileInfo>();
        AddFolder("", 0, files, problems);
        return files;
    }

    /// <summary>Finds one file without listing the others.</summary>
    public IFileInfo? Find(string path) =>
        SitePath.IsPlain(path) && provider.GetFileInfo(path) is { Exists: true, IsDirectory: false } file ? file : null;

    /// <summary>Looks for links again, since one may have taken the place of the file or a folder after the listing.</summary>
    public static Stream Open(string path, IFileInfo file)
    {
        var onDisk = file.PhysicalPath;
        if (onDisk is null) return file.CreateReadStream();
        for (var rest = path; rest.Length > 0 && onDisk is not null; rest = SitePath.FolderOf(rest))
        {
            if (IsLink(onDisk)) throw new SymbolicLinkException();
            onDisk = Path.GetDirectoryName(onDisk);
        }

        // A pipe has no length either, and opening one would wait for ever.
        return new FileInfo(file.PhysicalPath!).Length == 0 ? Stream.Null : file.CreateReadStream();
    }

    private static bool IsLink(string? onDisk) => onDisk is not null && new FileInfo(onDisk).LinkTarget is not null;

    private void AddFolder(string folder, int depth, Dictionary<string, IFileInfo> files, List<MarkdownDiagnostic> problems)
    {
        foreach (var entry in Entries(folder, problems))
        {
            var path = SitePath.Join(folder, NameOf(entry));
            if (!SitePath.IsPlain(path)) continue;
            if (!entry.IsDirectory) files.TryAdd(path, entry);
            else if (IsLink(entry.PhysicalPath))
                problems.Add(Problem.Warning(SiteCodes.UnreadableFile, Problem.StartOf(path), SymbolicLinkException.Explanation));
            else if (depth < DeepestFolder) AddFolder(path, depth + 1, files, problems);
        }
    }

    private IFileInfo[] Entries(string folder, List<MarkdownDiagnostic> problems)
    {
        try
        {
            return [.. provider.GetDirectoryContents(folder)];
        }
        catch (Exception e) when (FileText.IsFailure(e))
        {
            problems.Add(Problem.Error(SiteCodes.UnreadableFile, Problem.StartOf(folder), "The folder cannot be listed."));
            return [];
        }
    }

    /// <summary>Without a manifest, the compiler joins an embedded file's folders with dots.</summary>
    private string NameOf(IFileInfo entry)
    {
        var name = entry.Name;
        if (!_joinsWithDots || name.Contains('/')) return name;
        var dotted = SitePath.WithoutExtension(name);
        var isDotFile =
            dotted.Length == 0 || dotted.StartsWith('.') || dotted.EndsWith('.') || dotted.Contains("..", StringComparison.Ordinal);
        return isDotFile ? '.' + name : dotted.Replace('.', '/') + name[dotted.Length..];
    }
}
