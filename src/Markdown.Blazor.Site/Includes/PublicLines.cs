using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>What may be cut out of a Markdown file, or quoted: a line that is taken alone has lost whatever guarded it.</summary>
internal static class PublicLines
{
    private static readonly string[] Conditions = ["if", "unless", "else", "each"];

    /// <summary>The lines without their secrets, up to the first guard or condition.</summary>
    public static string[] Of(string markdown, PluginContext context) =>
        [.. TextLines.Split(context.Conceal(markdown)).TakeWhile(line => !MayStartCondition(line))];

    /// <summary>It goes by the text, so that a mistyped condition counts too, as does one in the tags of a template language.</summary>
    private static bool MayStartCondition(string line) =>
        IsConditionAfter(line, "::") || IsConditionAfter(line, "{%") || line.Contains(":if[", StringComparison.OrdinalIgnoreCase);

    private static bool IsConditionAfter(string line, string marker) =>
        line.Split(marker).Skip(1).Any(rest => Conditions.Contains(FirstWord(rest), StringComparer.OrdinalIgnoreCase));

    private static string FirstWord(string text) => string.Concat(text.TrimStart(':', '-', ' ', '\t').TakeWhile(char.IsLetter));
}
