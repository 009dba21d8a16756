using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>
/// A heading, named by its id or its words, and what follows it up to the next of its rank. A heading inside a component or a
/// condition is not found, since its section would show without what guards it.
/// </summary>
internal sealed record Section(string Heading) : NodePart
{
    public override Nodes? Select(Nodes nodes, PluginContext context, out string? problem)
    {
        var wanted = Slug(Heading);
        var ids = new List<string>();
        var uses = new Dictionary<string, int>();
        for (var start = 0; start < nodes.Length; start++)
        {
            var level = LevelOf(nodes[start]);
            if (level == 0) continue;
            var heading = (ElementNode)nodes[start];
            var words = Slug(heading.Children.GetText());
            var earlier = uses.GetValueOrDefault(words);
            uses[words] = earlier + 1;
            ids.Add(heading.GetAttribute("id") ?? (earlier == 0 ? words : $"{words}-{earlier}"));
            if (ids[^1] != Heading && words != wanted) continue;

            var end = start + 1;
            while (end < nodes.Length && !EndsSection(nodes[end], level)) end++;
            problem = null;
            return nodes[start..end];
        }
        problem = $"has no heading {Problem.Quote(Heading)}.{Problem.Suggest(Spelling.Nearest(wanted, ids))}";
        return null;
    }

    /// <summary>The id that GitHub gives a heading with these words.</summary>
    public static string Slug(string words)
    {
        var kept = words.Trim().Where(c => c is ' ' or '-' or '_' || !(char.IsPunctuation(c) || char.IsSymbol(c) || char.IsSurrogate(c)));
        return string.Concat(kept).Replace(' ', '-').ToLowerInvariant();
    }

    private static int LevelOf(MarkdownNode node) => node is ElementNode { Name: ['h', >= '1' and <= '6' and var digit] } ? digit - '0' : 0;

    private static bool EndsSection(MarkdownNode node, int level) => LevelOf(node) is > 0 and var other && other <= level;
}
