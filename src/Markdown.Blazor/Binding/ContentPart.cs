namespace MarkdownBlazor.Binding;

/// <summary>The content of a call that goes to one parameter.</summary>
/// <param name="Parameter">The parameter's name.</param>
/// <param name="Nodes">The content.</param>
/// <param name="Format">Its form, if the parameter takes text.</param>
internal sealed record ContentPart(string Parameter, Nodes Nodes, ContentFormat Format)
{
    /// <summary>The Markdown of inline content, without the quote marks and indents that its container puts before each line.</summary>
    public string AsTyped(Func<SourceSpan, string> getSource, ComponentMap components)
    {
        if (Nodes.IsEmpty) return "";
        var span = Nodes[0].Span.Through(Nodes[^1].Span);
        var lines = UnguardedSource.Of(getSource(span), span, Nodes, components).Trim().Split('\n');
        for (var i = 1; i < lines.Length; i++) lines[i] = lines[i].TrimStart(' ', '\t', '>');
        return string.Join('\n', lines);
    }
}
