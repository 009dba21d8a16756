namespace MarkdownBlazor.Extras;

/// <summary>The three opt-ins. A page loads the JavaScript of one only when it shows something that needs it.</summary>
public static class MarkdownExtras
{
    // Shared instances make options with the same calls equal, so a view has nothing to do when it gets new ones.
    private static readonly HighlightingPlugin Highlighting = new(lineNumbers: false);
    private static readonly HighlightingPlugin NumberedHighlighting = new(lineNumbers: true);
    private static readonly MathPlugin Math = new();
    private static readonly MermaidPlugin Mermaid = new();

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

    private static MarkdownOptions Use(MarkdownOptions options, MarkdownPlugin plugin)
    {
        ArgumentNullException.ThrowIfNull(options);
        options.Plugins.Add(plugin);
        return options;
    }
}
