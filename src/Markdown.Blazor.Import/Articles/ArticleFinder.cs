using System.Globalization;
using AngleSharp.Dom;
using SmartReader;

namespace MarkdownBlazor.Import;

/// <summary>Lets SmartReader choose a page's main content.</summary>
internal static class ArticleFinder
{
    private const int MostElements = 20_000;
    private const long MostWork = 50_000_000;

    private const int ShortestArticle = 25;
    private const int UsualArticle = 500;

    /// <summary>SmartReader needs an address, and fails on some. Links are resolved from the originals, and nothing is fetched.</summary>
    private const string NoAddress = "https://page.invalid/";

    public static Article Find(Page page)
    {
        var landmark = LandmarkOf(page) ?? page.Document.Body;

        // SmartReader blocks on a task, which a browser's one thread cannot do.
        if (OperatingSystem.IsBrowser() || IsTooCostly(page)) return new(landmark);

        var copy = new WorkingCopy(page);
        IElement? content = null;
        using var reader = new Reader(NoAddress, copy.Document)
        {
            KeepClasses = true,

            // Below this length SmartReader tries again with the clutter left in, so it must suit a short page too.
            CharThreshold = Math.Clamp((MetadataReader.Tidy(landmark?.TextContent)?.Length ?? 0) / 4, ShortestArticle, UsualArticle),
        };
        reader.AddCustomOperationEnd(element => content = element);
        var found = WithInvariantCulture(reader.GetArticle);
        return found.Completed
            ? new(
                content,
                copy.FindOriginals(content),
                found.Title,
                found.Author is { Length: > 0 } author ? author : WithoutBy(found.Byline))
            : new(landmark);
    }

    /// <summary>SmartReader always returns something. Menus and a lone "Loading…" are not an article.</summary>
    public static bool IsArticle(Nodes content, Page page)
    {
        var (prose, linked) = (0, 0);
        Measure(content, isLinked: false);
        return prose >= (page.Elements.Exists(element => element.LocalName == "article") ? 1 : ShortestArticle) && prose * 4 >= linked;

        void Measure(Nodes nodes, bool isLinked)
        {
            foreach (var node in nodes)
            {
                if (node is ParentNode { Construct: not Construct.Heading } parent)
                    Measure(parent.Children, isLinked || parent.Construct == Construct.Link);
                else if (node is TextNode text) (isLinked ? ref linked : ref prose) += text.Value.AsSpan().Trim().Length;
            }
        }
    }

    /// <summary>
    /// SmartReader's time grows with the square of an element's children, and it reads a text again for each element around it.
    /// </summary>
    private static bool IsTooCostly(Page page) => page.Elements.Count > MostElements || page.Elements.Sum(element =>
        ((long)element.ChildNodes.Length * element.ChildNodes.Length)
        + (element.ChildNodes.OfType<IText>().Sum(text => (long)text.Length) * element.GetAncestors().Count())) > MostWork;

    private static IElement? LandmarkOf(Page page) => page.Elements.FindAll(element => element.LocalName == "article") is [var only] ? only
        : page.Elements.Find(element => element.LocalName == "main" || element.GetAttribute("role") == "main");

    private static string? WithoutBy(string? byline) =>
        byline?.StartsWith("by ", StringComparison.OrdinalIgnoreCase) == true ? byline[3..] : byline;

    /// <summary>Its patterns ignore case by the current culture, in which "I" need not be "i".</summary>
    private static T WithInvariantCulture<T>(Func<T> work)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
