using System.Collections.Concurrent;

namespace MarkdownBlazor.Extras;

/// <summary>The opt-ins. A page loads the JavaScript of one only when it shows something that needs it.</summary>
public static class MarkdownExtras
{
    // Shared instances make options with the same calls equal, so a view has nothing to do when it gets new ones.
    private static readonly HighlightingPlugin Highlighting = new(lineNumbers: false);
    private static readonly HighlightingPlugin NumberedHighlighting = new(lineNumbers: true);
    private static readonly MathPlugin Math = new();
    private static readonly MermaidPlugin Mermaid = new();
    private static readonly TableCopyPlugin TableCopy = new();
    private static readonly CodeDownloadPlugin CodeDownload = new();
    private static readonly DiagramZoomPlugin DiagramZoom = new();
    private static readonly ConcurrentDictionary<string, LinkConfirmationPlugin> LinkConfirmations = new();

    /// <summary>Colours code blocks with Shiki, and gives them marked lines, line numbers and a copy button.</summary>
    /// <param name="options">The options to add the plugin <c>highlighting</c> to.</param>
    /// <param name="lineNumbers">Whether blocks have line numbers when their fence does not say <c>showLineNumbers</c>.</param>
    public static MarkdownOptions UseHighlighting(this MarkdownOptions options, bool lineNumbers = false) =>
        Use(options, lineNumbers ? NumberedHighlighting : Highlighting);

    /// <summary>Typesets formulas and <c>math</c> fences with KaTeX.</summary>
    /// <param name="options">The options to add the plugin <c>katex</c> to.</param>
    public static MarkdownOptions UseMath(this MarkdownOptions options) => Use(options, Math);

    /// <summary>Draws <c>mermaid</c> fences as diagrams.</summary>
    /// <param name="options">The options to add the plugin <c>mermaid</c> to.</param>
    public static MarkdownOptions UseMermaid(this MarkdownOptions options) => Use(options, Mermaid);

    /// <summary>Gives each table buttons that copy it as Markdown, or as CSV in which no cell is a formula.</summary>
    /// <param name="options">The options to add the plugin <c>table-copy</c> to.</param>
    public static MarkdownOptions UseTableCopy(this MarkdownOptions options) => Use(options, TableCopy);

    /// <summary>Gives the code blocks of <see cref="UseHighlighting"/> a button that saves them as a file.</summary>
    /// <param name="options">The options to add the plugin <c>code-download</c> to.</param>
    public static MarkdownOptions UseCodeDownload(this MarkdownOptions options) => Use(options, CodeDownload);

    /// <summary>Gives the diagrams of <see cref="UseMermaid"/> a button that shows them enlarged.</summary>
    /// <param name="options">The options to add the plugin <c>diagram-zoom</c> to.</param>
    public static MarkdownOptions UseDiagramZoom(this MarkdownOptions options) => Use(options, DiagramZoom);

    /// <summary>Asks the reader before a link of the document leaves for another host.</summary>
    /// <param name="options">The options to add the plugin <c>link-confirmation</c> to.</param>
    /// <param name="listedHosts">The hosts that need no asking, besides the app's own. <c>*.example.org</c> covers subdomains.</param>
    public static MarkdownOptions UseLinkConfirmation(this MarkdownOptions options, params string[] listedHosts)
    {
        ArgumentNullException.ThrowIfNull(listedHosts);
        return Use(options, LinkConfirmations.GetOrAdd(LinkConfirmationPlugin.Normalize(listedHosts), static hosts => new(hosts)));
    }

    private static MarkdownOptions Use(MarkdownOptions options, MarkdownPlugin plugin)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Plugins.Add(plugin);
        return options;
    }
}
