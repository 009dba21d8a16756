using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor;

/// <summary>
/// A step of the pipeline. The built-in features are plugins too. One instance serves many threads and may be called
/// again for the same text, so it keeps no state of its own.
/// </summary>
public abstract class MarkdownPlugin
{
    private int _order;
    private bool? _transforms;

    /// <summary>Creates a plugin.</summary>
    /// <param name="name">The name by which it is replaced, disabled and ordered.</param>
    /// <param name="stage">When it runs.</param>
    /// <param name="scope">How much of the document it must see at once.</param>
    protected MarkdownPlugin(string name, PluginStage stage, PluginScope scope) => (Name, Stage, Scope) = (name, stage, scope);

    /// <summary>The name, which ignores case. Give a second instance another one to run both.</summary>
    public string Name { get; init; }

    /// <summary>When the plugin runs.</summary>
    public PluginStage Stage { get; }

    /// <summary>How much of the document <see cref="Transform"/> gets at once.</summary>
    public PluginScope Scope { get; }

    /// <summary>Lower numbers run first within a stage. The built-in plugins have negative ones.</summary>
    public int Order { get => _order; init => _order = value; }

    /// <summary>The names of plugins that must run later than this one, whatever their order numbers.</summary>
    public IReadOnlyList<string> Before { get; init; } = [];

    /// <summary>The names of plugins that must run earlier than this one, whatever their order numbers.</summary>
    public IReadOnlyList<string> After { get; init; } = [];

    /// <summary>
    /// Whether the plugin replaces its stage's default: the parser, the writer, or the built-in plugins of a stage
    /// between them. The default returns when the plugin is disabled.
    /// </summary>
    public bool IsMain { get; init; }

    /// <summary>Whether it overrides <see cref="Transform"/>. If not it never sees a node, and its scope does not count.</summary>
    internal bool Transforms =>
        _transforms ??= new Func<Nodes, PluginContext, Nodes>(Transform).Method.DeclaringType != typeof(MarkdownPlugin);

    /// <summary>Whether it calls <see cref="PluginContext.AskAhead"/>, for which all blocks must keep their parsed nodes.</summary>
    internal virtual bool ReadsLaterBlocks => false;

    /// <summary>If it is set, <see cref="Transform"/> leaves a block without any of these alone, and need not be called for it.</summary>
    internal virtual ConstructSet? Subjects => null;

    /// <summary>Adds syntax. It is called once for each processor.</summary>
    public virtual void Configure(MarkdownSyntax syntax)
    {
    }

    /// <summary>Turns the text into nodes. It is called on the main plugin of <see cref="PluginStage.Parse"/> only.</summary>
    public virtual Nodes Parse(string source, PluginContext context) =>
        throw new NotSupportedException($"The plugin '{Name}' is the main one of the parse stage, so it must override Parse.");

    /// <summary>Changes top-level nodes. Return the same instances where nothing changes.</summary>
    public virtual Nodes Transform(Nodes nodes, PluginContext context) => nodes;

    /// <summary>Changes the text of an output. It is called on the plugins of <see cref="PluginStage.Stringify"/>.</summary>
    /// <param name="tree">The tree that is being written.</param>
    /// <param name="output">The text so far, which is empty for the main plugin.</param>
    public virtual string Stringify(MarkdownTree tree, string output) => output;

    /// <summary>
    /// Says how <c>ToMarkdown</c> writes a node, or returns null to leave it to others. It is asked about each node as it stands in the
    /// tree, the outermost first. Text that would be read as the plugin's syntax is escaped without its help.
    /// </summary>
    public virtual NodeSpelling? Spell(ParentNode node, SpellingContext context) => null;

    /// <summary>Says what of the plugin's nodes <c>ToJson</c> stores, and which claims of trust reading believes.</summary>
    public virtual void ConfigureStorage(MarkdownStorage storage)
    {
    }

    /// <summary>Adds to the Markdown writer what <see cref="Spell"/> cannot say.</summary>
    internal virtual void ConfigureWriting(WritingRules rules)
    {
    }

    /// <summary>Numbers a built-in plugin, which is made anew for each processor.</summary>
    internal void SetOrder(int order) => _order = order;

    /// <summary>Acts on the whole text before any of it is parsed.</summary>
    internal virtual void Prepare(PreparedSource source)
    {
    }

    /// <summary>Gives the nodes that follow the last block. Only a plugin that <see cref="Transforms"/> is asked.</summary>
    /// <param name="asides">The content that the parser kept out of the flow, in source order.</param>
    /// <param name="context">The run.</param>
    internal virtual Nodes Conclude(IReadOnlyList<ElementNode> asides, PluginContext context) => [];

    /// <summary>Gives entries for the finished tree's front matter. An author's key wins over them.</summary>
    internal virtual IEnumerable<KeyValuePair<string, object?>> Export(MarkdownTree tree) => [];
}
