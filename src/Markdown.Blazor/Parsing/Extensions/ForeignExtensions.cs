using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;

namespace MarkdownBlazor.Parsing.Extensions;

/// <summary>The Markdig extensions that plugins add.</summary>
internal sealed class ForeignExtensions
{
    private readonly List<IMarkdownExtension> _all = [];

    /// <summary>Set with the first extension, so that an app without one is trimmed of Markdig's pipeline and renderers.</summary>
    private Func<OrderedList<BlockParser>, ForeignSyntax>? _install;

    public void Add(IMarkdownExtension extension)
    {
        _all.Add(extension);
        _install = parsers => new(parsers, _all);
    }

    /// <summary>Adds their block parsers to the list. Returns null if there is no extension.</summary>
    public ForeignSyntax? Install(OrderedList<BlockParser> parsers) => _install?.Invoke(parsers);
}
