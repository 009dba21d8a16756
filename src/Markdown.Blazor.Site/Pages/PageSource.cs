using System.Collections.ObjectModel;
using System.Globalization;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Files;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>
/// One reading of a Markdown file, of which only the start is parsed. The text is kept, so that a page never shows a newer one
/// than its rules came from.
/// </summary>
internal sealed class PageSource
{
    private const string LegacyEncoding = "MB008";

    private readonly PageHead _head;

    public PageSource(string path, FileStamp stamp, FileText file, SiteSettings settings)
    {
        Path = path;
        Stamp = stamp;
        File = file;
        _head = new(file.Text ?? file.Opening ?? "");
        if (file.Text is not { } text)
        {
            Problems.Add(Problem.Error(SiteCodes.UnreadableFile, Problem.StartOf(path), file.Problem!));
            var closesFolder = SitePath.IsIndex(path) && (file.Opening is null || _head.MentionsRule());
            Rules = closesFolder ? PageRules.Close(Problem.StartOf(path), "The file may hold a rule", Problems) : [];
            return;
        }
        if (file.Problem is { } guess) Problems.Add(Problem.Warning(LegacyEncoding, Problem.StartOf(path), guess));

        var tree = settings.Processor.Parse(_head.UpToTitle(out var mayHaveTitle));
        FrontMatter = tree.FrontMatter;
        Rules = PageRules.Read(path, _head, tree, Problems);
        Title = Words("title") ?? (mayHaveTitle ? FindTitle(tree, text, settings) : null);
        Description = Words("description");
        Slug = Words("slug");
        Order = ReadOrder();
        IsDraft = ReadDraft();
        OldAddresses = ReadOldAddresses();
    }

    public string Path { get; }

    public FileStamp Stamp { get; }

    public FileText File { get; }

    public IReadOnlyDictionary<string, object?> FrontMatter { get; } = ReadOnlyDictionary<string, object?>.Empty;

    /// <summary>Its own rules, without those of its folders.</summary>
    public ImmutableArray<AccessRule> Rules { get; }

    public string? Title { get; }

    public string? Description { get; }

    public string? Slug { get; }

    public double? Order { get; }

    public bool IsDraft { get; }

    public IReadOnlyList<string> OldAddresses { get; } = [];

    public List<MarkdownDiagnostic> Problems { get; } = [];

    /// <summary>A value of the front matter. Keys ignore case.</summary>
    public object? this[string key]
    {
        get
        {
            foreach (var (name, value) in FrontMatter)
            {
                if (name.Equals(key, StringComparison.OrdinalIgnoreCase)) return value;
            }
            return null;
        }
    }

    public SourcePosition PositionOf(string key) => _head.PositionOf(key, Path);

    /// <summary>A value as text, or null if it is missing or blank.</summary>
    public string? Words(string key) => this[key] is string or IFormattable
        && Convert.ToString(this[key], CultureInfo.InvariantCulture)?.Trim() is { Length: > 0 } text ? text : null;

    private static string? FindTitle(MarkdownTree start, string text, SiteSettings settings)
    {
        // The line may have been code, or the heading may use a definition from further down.
        var title = PageTitle.Find(settings.WithValues(start), settings.Options);
        if (title is not null && !title.Contains('[')) return title;
        return PageTitle.Find(settings.WithValues(settings.Processor.Parse(text)), settings.Options);
    }

    private double? ReadOrder()
    {
        if (this["order"] is null) return null;
        if (double.TryParse(Words("order"), NumberStyles.Float, CultureInfo.InvariantCulture, out var order)) return order;
        Problems.Add(Problem.Warning(SiteCodes.BadSetting, PositionOf("order"), "'order' takes a number."));
        return null;
    }

    private bool ReadDraft()
    {
        if (this["draft"] is null or bool) return this["draft"] is true;
        Problems.Add(Problem.Error(SiteCodes.BadSetting, PositionOf("draft"), "'draft' takes true or false. The page counts as a draft."));
        return true;
    }

    private string[] ReadOldAddresses()
    {
        const string Key = "redirect_from";
        if (this[Key] is not { } value) return [];
        var items = value is IEnumerable<object?> list ? list.ToArray() : [value];
        if (!Array.TrueForAll(items, item => item is string))
            Problems.Add(Problem.Warning(SiteCodes.BadSetting, PositionOf(Key), $"'{Key}' takes an address or a list of them."));
        return [.. items.OfType<string>()];
    }
}
