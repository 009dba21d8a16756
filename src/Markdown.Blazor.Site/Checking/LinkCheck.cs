using MarkdownBlazor.Site.Files;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Checking;

internal static class LinkCheck
{
    /// <summary>Looks at the page or file only, which needs no page to be parsed.</summary>
    public static MarkdownDiagnostic? CheckTarget(Catalog catalog, Link link, LinkTarget target, SourcePosition position)
    {
        if (target.DiffersInCase)
        {
            var right = SitePath.RelativeTo(SitePath.FolderOf(link.From), target.Path);
            var message = $"{Problem.Quote(link.Written)} differs in letter case from its file, which only works on some systems.";
            return Problem.Warning(SiteCodes.LetterCase, position, message + Problem.Suggest(right));
        }

        var isWithheld = target.Kind == TargetKind.File && !ServedFiles.MayServe(target.Path, catalog.Settings.Dialect.IsSettingsFile);
        if (target.Kind != TargetKind.Missing && !isWithheld) return null;
        var code = link.IsImage ? SiteCodes.MissingImage : SiteCodes.DeadLink;
        var reason = isWithheld ? "is a file that the site does not serve." : Explain(catalog, link, target.Path);
        return Problem.Error(code, position, target.Problem ?? $"{Problem.Quote(link.Written)} {reason}");
    }

    public static MarkdownDiagnostic? CheckAnchor(Catalog catalog, LinkTarget target, SourcePosition position)
    {
        if (target is not { Kind: TargetKind.Page, Anchor: { } anchor } || IsForBrowser(anchor)) return null;
        var ids = catalog.PageAt(target.Path)!.Parsed.Ids;
        if (ids.Contains(anchor) || ids.Contains(LinkResolver.StrictIdPrefix + anchor)) return null;

        var nearest = Spelling.Nearest(anchor, ids.Select(id => id.Replace(LinkResolver.StrictIdPrefix, "", StringComparison.Ordinal)));
        var message = $"{Problem.Quote(target.Path)} has no heading or id {Problem.Quote('#' + anchor)}.";
        return Problem.Error(SiteCodes.DeadAnchor, position, message + Problem.Suggest(nearest is null ? null : '#' + nearest));
    }

    private static bool IsForBrowser(string anchor) =>
        anchor.Equals("top", StringComparison.OrdinalIgnoreCase) || anchor.StartsWith(":~:", StringComparison.Ordinal);

    private static string Explain(Catalog catalog, Link link, string path)
    {
        if (SitePath.Leaves(path)) return "leaves the site's folder. Start the address with '/' if it is a route of the app.";
        if (!SitePath.IsPlain(path)) return "is a dot file, or has a name that the site does not read.";
        return (catalog.SourceAt(path) ?? catalog.SourceAt(path + ".md")) switch
        {
            { IsDraft: true } => "is a draft.",
            { File.Text: null } => "cannot be read.",
            { } => "is not a page. A file or a folder whose name starts with '_' is only for includes.",
            null => $"leads to no {(link.IsImage ? "file" : "page or file")}.{NearestFile.Suggest(catalog, path, link.From)}",
        };
    }
}
