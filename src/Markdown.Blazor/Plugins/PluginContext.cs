using System.Globalization;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// What a plugin may know and do besides changing nodes. What it reads here is remembered, and its block runs again
/// when the answer changes.
/// </summary>
public sealed partial class PluginContext
{
    internal PluginContext(PreparedSource source, List<DocumentPiece> pieces, Ledger ledger)
    {
        Source = source;
        _pieces = pieces;
        _ledger = ledger;
    }

    /// <summary>The processor's options. Do not change them.</summary>
    public MarkdownOptions Options => Processor.Options;

    /// <summary>
    /// The values that <see cref="MarkdownRun.WithData"/> gave this run. What plugins add comes back in the output's metadata.
    /// </summary>
    public IDictionary<string, object?> Data => field ??= Processor.RunData ?? [];

    /// <summary>The document's front matter.</summary>
    public IReadOnlyDictionary<string, object?> FrontMatter => Ask(() => Source.FrontMatter, at: null);

    /// <summary>Whether the text was cut off, so that its unfinished nodes will not grow.</summary>
    public bool IsTruncated { get; internal set; }

    /// <summary>Adds a diagnostic. Codes that start with <c>MB</c> belong to the library.</summary>
    public void Report(SourceSpan span, string code, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        Report(new(code, severity, span, message));

    /// <summary>Gets the text that a node came from, with secrets masked.</summary>
    public string GetSource(SourceSpan span) => Source.GetSource(span);

    /// <summary>Gets the place where a node starts.</summary>
    public SourcePosition GetPosition(SourceSpan span) =>
        span.Offset is null ? Source.GetPosition(span) : Ask(() => Source.GetPosition(span), span);

    /// <summary>Gets the id itself the first time that it is asked for in the document, and a numbered one after that.</summary>
    /// <remarks>The top-level block that asks is then redone whole at each change. With the node's span it is not.</remarks>
    public string UniqueId(string id) => UniqueId(id, default);

    /// <summary>Gets the id itself the first time that it is asked for in the document, and a numbered one after that.</summary>
    /// <param name="id">The id that is wanted.</param>
    /// <param name="span">The span of the node that it is for.</param>
    public string UniqueId(string id, SourceSpan span)
    {
        ArgumentNullException.ThrowIfNull(id);
        var unique = id;
        for (var uses = Tally(TallyKind.Id, id, 1, span); uses > 0; uses = Tally(TallyKind.Id, id, 1, span))
        {
            unique = string.Create(CultureInfo.InvariantCulture, $"{id}-{uses}");
            if (Tally(TallyKind.Id, unique, 0, span) > 0) continue;
            Tally(TallyKind.Id, unique, 1, span);
            break;
        }
        return unique;
    }

    /// <summary>
    /// Asks, in the scope <see cref="PluginScope.Node"/>, for all that a node holds. A change inside it then redoes all of it.
    /// </summary>
    /// <returns>False if some is missing just now. What the plugin returns is then thrown away, and it is called again.</returns>
    public bool NeedWhole(ParentNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        return !MayFold || _block.KeepWhole(NodeOffsets.First(node) ?? 0, NodeOffsets.Last(node) ?? int.MaxValue);
    }

    /// <summary>
    /// Parses another text as if it stood in the document: the two share their ids, footnote numbers and limits. Its front matter is
    /// left out, its secrets stay secret, and its nodes and diagnostics name its file. Call <see cref="TryGrow"/> first.
    /// </summary>
    /// <param name="caller">The plugin that asks. The nodes have passed the plugins before it.</param>
    /// <param name="file">The name for <see cref="SourceSpan.File"/> and <see cref="SourcePosition.File"/>.</param>
    /// <param name="text">The Markdown.</param>
    /// <param name="select">Takes the part that is wanted. Only the footnotes that it calls join the document's.</param>
    public Nodes Include(MarkdownPlugin caller, string file, string text, Func<Nodes, Nodes>? select = null)
    {
        ArgumentNullException.ThrowIfNull(caller);
        ArgumentNullException.ThrowIfNull(file);
        ArgumentNullException.ThrowIfNull(text);
        return Inclusion.Read(caller, file, text, select, this);
    }

    /// <summary>
    /// Gives another Markdown text without its secrets, so that it can be quoted or cut. Its lines keep their numbers, and it ends where
    /// its first guard starts.
    /// </summary>
    public string Conceal(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return UnguardedSource.Of(Processor.ParseApart(text, file: "").Tree.PublicSource, default, [], Processor.Components);
    }

    /// <summary>Counts added characters against <c>Limits:MaxGrowth</c>. Once that is used up it reports so, and returns false.</summary>
    public bool TryGrow(SourceSpan span, int characters)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(characters);
        if (Spend(TallyKind.Growth, characters, Options.Limits.MaxGrowth, out var isFirstRefusal, span)) return true;
        if (isFirstRefusal)
        {
            Report(
                span,
                DiagnosticCodes.TooMuchGrowth,
                "This adds more text than Limits:MaxGrowth allows. From here on nothing is added.",
                DiagnosticSeverity.Error);
        }
        return false;
    }

    internal string SuggestComponent(string name) => ComponentName.Suggest(name, Processor.Components.Calls.Select(call => call.Name));

    internal void ReportTooDeep(SourceSpan span) => Report(Notice.TooDeep(span));

    /// <summary>
    /// What shows for a call that nothing takes: a text or leaf directive as it was typed, and the children of any other,
    /// or of one whose text would give a guard's children away.
    /// </summary>
    internal Nodes AsTyped(ParentNode call, CallForm form)
    {
        if (call.IsGuard) return [];
        var isTypedWhole = form is CallForm.Text or CallForm.Leaf && !call.Holds.Overlaps(ConstructSet.Guard);
        if (!isTypedWhole || GetSource(call.Span) is not { Length: > 0 } typed)
        {
            return call.Children is [ElementNode { Construct: Construct.Label } label, ..]
                ? call.Children.SetItem(0, label with { Construct = Construct.Paragraph })
                : call.Children;
        }
        var text = new TextNode(typed) { Span = call.Span };
        return form == CallForm.Text ? [text] : [new ElementNode(HtmlTag.P, Construct.Paragraph, call.Span) { Children = [text] }];
    }
}
