namespace MarkdownBlazor.Parsing.Directives;

/// <summary>Which directives are read. Each value holds all of the one before it.</summary>
internal enum DirectiveReach
{
    None,

    /// <summary>The containers that a plugin has claimed.</summary>
    ClaimedContainers,

    All,

    /// <summary>HTML's names count as handled too.</summary>
    AllAndHtml,
}
