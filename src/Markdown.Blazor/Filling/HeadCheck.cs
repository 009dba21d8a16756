using MarkdownBlazor.Checking;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Filling;

/// <summary>Takes an element or a call whose values have arrived through the very checks that an author's passes.</summary>
internal sealed class HeadCheck(MarkdownProcessor processor)
{
    private readonly DocumentPiece _record = new(PreparedSource.Origin);
    private Sanitizer? _sanitizer;

    /// <summary>What shows for the node. Its children have been checked already.</summary>
    public Nodes Apply(ParentNode node, bool isForeign, Action<Notice> report)
    {
        _sanitizer ??= new(CreateContext()) { ChecksHeadsOnly = true };
        var shown = _sanitizer.ApplyToHead(node, isForeign);
        _record.PluginNotices?.ForEach(report);
        _record.PluginNotices?.Clear();
        return shown;
    }

    private PluginContext CreateContext()
    {
        var context = new PluginContext(new LiveDocument(processor).Source, [_record], new([_record]));
        context.Begin(_record, 0);
        return context;
    }
}
