using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

internal static class PageTitle
{
    /// <summary>
    /// The first heading of the top rank. One inside a component or a condition is not for every reader, and does not count.
    /// </summary>
    public static string? Find(MarkdownTree tree, MarkdownOptions options)
    {
        var name = $"h{Math.Clamp(1 + options.Headings.LevelOffset, 1, 6)}";
        if (Find(tree.Children, name) is not { } heading) return null;
        var position = tree.GetPosition(heading.Span);
        return tree.Outline.FirstOrDefault(entry => entry.Position == position)?.Text is { Length: > 0 } text ? text : null;
    }

    /// <summary>Words from the name of a file or a folder: <c>02-getting-started</c> gives "Getting started".</summary>
    public static string FromName(string name)
    {
        var words = WithoutNumber(name).Replace('-', ' ').Replace('_', ' ').Trim();
        return words.Length == 0 ? name : char.ToUpperInvariant(words[0]) + words[1..];
    }

    public static string FromPath(string path, MarkdownOptions options)
    {
        var name = SitePath.NameOf(SitePath.IsIndex(path) ? SitePath.FolderOf(path) : SitePath.WithoutExtension(path));
        return name.Length == 0 ? options.Labels["Home"] : FromName(name);
    }

    /// <summary>The name without a number that only sorts it. A year or a version stays.</summary>
    public static string WithoutNumber(string name)
    {
        var digits = name.AsSpan().IndexOfAnyExceptInRange('0', '9');
        var isSortKey = digits is > 0 and < 4 && name.AsSpan(digits) is ['-' or '_' or '.' or ' ', not (>= '0' and <= '9'), ..];
        return isSortKey ? name[(digits + 1)..].TrimStart() : name;
    }

    private static ElementNode? Find(Nodes nodes, string name)
    {
        foreach (var element in nodes.OfType<ElementNode>())
        {
            if (element.Name == name) return element;
            var isPlainBox = element.Construct is Construct.Wrapper or Construct.RawHtml && element.Name is "div" or "header" or "center";
            if (isPlainBox && Find(element.Children, name) is { } inner) return inner;
        }
        return null;
    }
}
