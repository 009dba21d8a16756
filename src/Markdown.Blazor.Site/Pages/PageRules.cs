using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>Finds a file's access rules. Where the lines show a rule that the front matter lacks, the page is closed.</summary>
internal static class PageRules
{
    private const string BadFrontMatter = "MB030", MendedFrontMatter = "MB034";

    public static ImmutableArray<AccessRule> Read(string path, PageHead head, MarkdownTree tree, List<MarkdownDiagnostic> problems)
    {
        var rules = ImmutableArray<AccessRule>.Empty;
        foreach (var (key, value) in tree.FrontMatter)
        {
            if (AccessKeys.Read(key, value) is { } read) rules = rules.AddRange(read);
            else return Close(head.PositionOf(key, path), $"The rule {Problem.Quote(key)} cannot be read", problems);
        }

        var isBroken = tree.Diagnostics.Any(diagnostic => diagnostic.Code is BadFrontMatter or MendedFrontMatter);
        var isUnread = tree.FrontMatter.Count == 0;
        var unmatched = tree.FrontMatter.Keys.ToList();
        foreach (var (key, line, isNested) in head.Keys())
        {
            if (!AccessKeys.IsRule(key) && !key.Equals("draft", StringComparison.OrdinalIgnoreCase)) continue;

            // A nested key belongs to something else, as an author's role does, unless its indent is the slip.
            var isAccountedFor = isNested ? !isBroken && !isUnread : unmatched.Remove(key);
            if (!isAccountedFor) return Close(new(line, 1) { File = path }, $"The rule {Problem.Quote(key)} is not read here", problems);
        }
        return isBroken && isUnread && head.MentionsRule()
            ? Close(Problem.StartOf(path), "The front matter may hold a rule and cannot be read", problems)
            : rules;
    }

    public static ImmutableArray<AccessRule> Close(SourcePosition position, string reason, List<MarkdownDiagnostic> problems)
    {
        var closed = SitePath.IsIndex(position.File!) ? "this page or the rest of its folder" : "this page";
        problems.Add(Problem.Error(
            SiteCodes.UnreadableRule,
            position,
            $"{reason}, so nobody can open {closed}. "
            + "Write 'roles: a, b', 'policy: name' or 'authorize: true' once, in valid front matter."));
        return [AccessRule.Nobody];
    }
}
