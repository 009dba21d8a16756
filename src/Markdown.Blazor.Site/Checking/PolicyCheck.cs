using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Checking;

/// <summary>Finds the policies that pages name and the app lacks. Nobody meets one, so its pages are closed.</summary>
internal static class PolicyCheck
{
    public static IEnumerable<MarkdownDiagnostic> Check(Catalog catalog)
    {
        if (catalog.Settings.KnowsPolicy is not { } isKnown) return [];
        var inFiles =
            from source in catalog.Sources from rule in source.Rules select (Position: source.PositionOf("policy"), Rule: rule);
        var inCode = catalog.Settings.Rules.Select(entry => (Position: Problem.StartOf(entry.Path), entry.Rule));
        return from entry in inFiles.Concat(inCode)
               let name = (entry.Rule as AccessRule.NamedPolicy)?.Name
               where name is not null && !isKnown(name)
               let message = $"The app has no policy {Problem.Quote(name)}, so nobody meets it."
               select Problem.Error(SiteCodes.UnreadableRule, entry.Position, message);
    }
}
