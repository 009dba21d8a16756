using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Docfx;
using MarkdownBlazor.Site.Dialects.Markdoc;
using MarkdownBlazor.Site.Dialects.Mdx;
using MarkdownBlazor.Site.Dialects.MkDocs;
using MarkdownBlazor.Site.Dialects.Obsidian;
using MarkdownBlazor.Site.Dialects.VitePress;

namespace MarkdownBlazor;

/// <summary>
/// Reads documents that were written for another tool, in a <see cref="MarkdownSite"/> or on a lone view. No code in them is run.
/// </summary>
public static class MarkdownDialects
{
    /// <summary>Reads the Markdown of docfx and Microsoft Learn, with <c>toc.yml</c> and <c>uid</c>s.</summary>
    /// <param name="options">The options to change.</param>
    /// <param name="resolveUid">Gives the address for a <c>uid</c> that no page has, or null. It is called on any thread.</param>
    public static MarkdownOptions UseDocfx(this MarkdownOptions options, Func<string, string?>? resolveUid = null) =>
        Use(options, new DocfxSyntax(resolveUid), new DocfxHabits(), new StandInPlugin());

    /// <summary>Reads MDX as Docusaurus and Starlight write it, with <c>_category_.json</c>.</summary>
    public static MarkdownOptions UseMdx(this MarkdownOptions options) =>
        Use(options, new MdxSyntax(), new MdxHabits(), MagicComments.Plugin(), new StandInPlugin()).UseContents();

    /// <summary>Reads the Markdown of MkDocs and its Material theme, with <c>mkdocs.yml</c>.</summary>
    /// <param name="options">The options to change.</param>
    /// <param name="resolveName">Gives the address for a name in <c>[text][name]</c> that no page has, or null, on any thread.</param>
    public static MarkdownOptions UseMkDocs(this MarkdownOptions options, Func<string, string?>? resolveName = null) =>
        Use(options, new MkDocsSyntax(resolveName), new MkDocsHabits(), MkDocsCode.Plugin(), new StandInPlugin()).UseContents();

    /// <summary>Reads the Markdown of VitePress.</summary>
    public static MarkdownOptions UseVitePress(this MarkdownOptions options) =>
        Use(options, new VitePressSyntax(), new VitePressHabits(), VitePressCode.Plugin(), new StandInPlugin()).UseContents();

    /// <summary>
    /// Reads an Obsidian vault. As there, each line's end is a break, unless <see cref="MarkdownOptions.LineBreaks"/> is set.
    /// </summary>
    public static MarkdownOptions UseObsidian(this MarkdownOptions options)
    {
        Use(options, new ObsidianSyntax(), new ObsidianHabits()).LineBreaks.Enabled ??= true;
        return options;
    }

    /// <summary>Reads the tags of Markdoc and GitBook.</summary>
    public static MarkdownOptions UseMarkdoc(this MarkdownOptions options) =>
        Use(options, new MarkdocSyntax(), new MarkdocHabits(), new StandInPlugin());

    private static MarkdownOptions Use(MarkdownOptions options, params MarkdownPlugin[] plugins)
    {
        ArgumentNullException.ThrowIfNull(options);
        foreach (var plugin in plugins) options.Plugins.Add(plugin);
        return options.UseSiteSyntax();
    }
}
