namespace MarkdownBlazor.Site.Includes;

/// <summary>A way to take part of a file: a <see cref="LinePart"/> or a <see cref="NodePart"/>.</summary>
internal abstract record FilePart;

/// <summary>Takes lines, from code or Markdown. It never sees a Markdown file's secrets.</summary>
internal abstract record LinePart : FilePart
{
    /// <param name="lines">The file's lines.</param>
    /// <param name="problem">If the part is missing, the rest of a sentence that starts with the file's name.</param>
    /// <returns>The indexes of the lines, or null.</returns>
    public abstract IReadOnlyList<int>? Select(string[] lines, out string? problem);
}

/// <summary>Takes nodes from a Markdown file, which is parsed whole so that its definitions count.</summary>
internal abstract record NodePart : FilePart
{
    /// <param name="nodes">The file's top-level nodes, as the plugins before includes left them.</param>
    /// <param name="context">The run.</param>
    /// <param name="problem">If the part is missing, the rest of a sentence that starts with the file's name.</param>
    public abstract Nodes? Select(Nodes nodes, PluginContext context, out string? problem);
}
