using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>Decides what a page may include.</summary>
internal static class SiteIncludes
{
    public static IncludedFile Read(Catalog catalog, string page, string written, string from)
    {
        var wanted = catalog.Settings.Dialect.FindInclude(written, from, catalog) ?? SitePath.Resolve(SitePath.FolderOf(from), written);
        if (SitePath.Leaves(wanted) && !catalog.Files.IsInIncludeRoot(wanted))
            return new(wanted, null, "It lies outside the site's folder and its roots for includes.");

        var path = catalog.Files.Spell(wanted) ?? wanted;
        if ((catalog.SourceAt(path)?.File ?? catalog.Files.Read(path)) is not { } file)
            return new(path, null, $"There is no such file.{NearestFile.Suggest(catalog, path, from)}");
        if (file.Text is null) return new(path, null, file.Problem);
        var isUnpublished = catalog.SourceAt(path) is { } source && catalog.Settings.Dialect.IsDraft(source);
        if (isUnpublished && !catalog.Settings.ShowsDrafts) return new(path, null, "It is not published.");
        if (!catalog.Access.MayShow(page, path)) return new(path, null, "It has an access rule that this page does not have.");
        return new(path, file.Text) { DiffersInCase = path != wanted };
    }
}
