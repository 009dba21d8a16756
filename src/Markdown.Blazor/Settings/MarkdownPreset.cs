namespace MarkdownBlazor;

/// <summary>A set of features. Each holds all of the next one.</summary>
public enum MarkdownPreset
{
    /// <summary>Everything that is not opt-in. Ordinary prose reads the same as on GitHub.</summary>
    Default,

    /// <summary>
    /// What GitHub shows: tables, tasks, strikethrough, autolinks, footnotes, alerts, heading ids, front matter and math.
    /// </summary>
    GitHub,

    /// <summary>CommonMark 0.31.2, registered components and slots.</summary>
    CommonMark,
}
