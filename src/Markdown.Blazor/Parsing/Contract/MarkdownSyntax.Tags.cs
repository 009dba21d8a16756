using Markdig.Parsers;

namespace MarkdownBlazor;

// The tags that plugins have asked for by a rule, as the parser reads them.
public sealed partial class MarkdownSyntax
{
    private readonly List<Predicate<string>> _tagClaims = [];
    private readonly List<Func<string, SyntaxLine, bool>> _markdownInHtml = [];

    internal bool IsClaimedByRule(string tag)
    {
        foreach (var claims in _tagClaims)
        {
            if (claims(tag)) return true;
        }
        return false;
    }

    internal bool ReadsMarkdownIn(string tag, BlockProcessor processor)
    {
        foreach (var holdsMarkdown in _markdownInHtml)
        {
            if (ReadsHtml && holdsMarkdown(tag, new(processor, null))) return true;
        }
        return false;
    }
}
