using System.Globalization;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// What a plugin may know and do besides changing nodes. What it reads here is remembered, and its block runs again
/// when the answer changes.
/// </summary>
public sealed class PluginContext
{
    private readonly LiveDocument _document;
    private readonly Ledger _ledger;

    internal PluginContext(LiveDocument document, Ledger ledger) => (_document, _ledger) = (document, ledger);

    /// <summary>The processor's options. Do not change them.</summary>
    public MarkdownOptions Options => Processor.Options;

    /// <summary>
    /// The values that <see cref="MarkdownRun.WithData"/> gave this run. What plugins add comes back in the output's metadata.
    /// </summary>
    public IDictionary<string, object?> Data => _document.Data;

    /// <summary>The document's front matter.</summary>
    public IReadOnlyDictionary<string, object?> FrontMatter => Ask(static document => document.Source.FrontMatter);

    /// <summary>Whether the text was cut off, so that its unfinished nodes will not grow.</summary>
    public bool IsTruncated => _document.IsTruncated;

    internal MarkdownProcessor Processor => _document.Processor;

    internal Sanitizer Sanitizer => field ??= new(this);

    internal bool IsStreaming => _document.Source.IsStreaming;

    /// <summary>The segment that is being transformed.</summary>
    internal Segment Segment { get; set; } = null!;

    /// <summary>Adds a diagnostic. Codes that start with <c>MB</c> belong to the library.</summary>
    public void Report(SourceSpan span, string code, string message, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        Notice.AddTo(Segment.Notices ??= [], new(code, severity, span, message), Options.Limits);

    /// <summary>Gets the text that a node came from, with secrets masked.</summary>
    public string GetSource(SourceSpan span) => _document.GetSource(span);

    /// <summary>Gets the place where a node starts.</summary>
    public SourcePosition GetPosition(SourceSpan span) => Ask(document => document.GetPosition(span));

    /// <summary>Gets the id itself the first time that it is asked for in the document, and a numbered one after that.</summary>
    public string UniqueId(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        var unique = id;
        for (var uses = Tally(TallyKind.Id, id, 1); uses > 0; uses = Tally(TallyKind.Id, id, 1))
        {
            unique = string.Create(CultureInfo.InvariantCulture, $"{id}-{uses}");
            if (Tally(TallyKind.Id, unique, 0) > 0) continue;
            Tally(TallyKind.Id, unique, 1);
            break;
        }
        return unique;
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

    /// <summary>Gives another Markdown text without its secrets, so that it can be quoted or cut. Its lines keep their numbers.</summary>
    public string Conceal(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Inclusion.ParseApart(text, Processor).Tree.PublicSource;
    }

    /// <summary>Counts added characters against <c>Limits:MaxGrowth</c>. Once that is used up it reports so, and returns false.</summary>
    public bool TryGrow(SourceSpan span, int characters)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(characters);
        if (Spend(TallyKind.Growth, characters, Options.Limits.MaxGrowth, out var isFirstRefusal)) return true;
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

    internal IReadOnlyList<ElementNode> Asides => _document.Asides;

    /// <summary>Keeps content of an included text for the document's end.</summary>
    internal void SetAside(List<ElementNode> asides)
    {
        (Segment.IncludedAsides ??= []).AddRange(asides);
        _document.HasIncludedAsides = true;
    }

    /// <summary>Adds to a count that runs through the document, and returns what it was before.</summary>
    internal long Tally(TallyKind kind, string key, int amount) => _ledger.Make(new(kind, key, amount), Segment.Claims ??= []);

    /// <summary>Takes from an allowance that the whole document shares. It returns false once that is used up.</summary>
    internal bool Spend(TallyKind budget, int amount, int limit, out bool isFirstRefusal)
    {
        var before = _ledger.Make(new(budget, "", amount, limit), Segment.Claims ??= []);
        isFirstRefusal = before <= limit && before + amount > limit;
        return before + amount <= limit;
    }

    /// <param name="question">Reads a fact that lies outside the block.</param>
    /// <param name="looksAhead">Whether a change in later text can alter the answer.</param>
    internal T Ask<T>(Func<LiveDocument, T> question, bool looksAhead = false)
    {
        var answer = question(_document);
        (Segment.Questions ??= []).Add(document => EqualityComparer<T>.Default.Equals(question(document), answer));
        Segment.LooksAhead |= looksAhead;
        return answer;
    }

    internal string SuggestComponent(string name) => ComponentName.Suggest(name, Processor.Components.Calls.Select(call => call.Name));

    internal void ReportTooDeep(SourceSpan span) => Notice.AddTo(Segment.Notices ??= [], Notice.TooDeep(span), Options.Limits);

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
