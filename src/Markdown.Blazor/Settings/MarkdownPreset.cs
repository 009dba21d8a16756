namespace MarkdownBlazor;

/// <summary>A set of features.</summary>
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

    /// <summary>
    /// For a model's answers: what GitHub shows, directives, admonitions and code meta, with slips repaired and reasoning folded away.
    /// The level is <see cref="SecurityLevel.Strict"/> unless the app sets one.
    /// </summary>
    Chat,
}
