namespace MarkdownBlazor;

/// <summary>How far authors are trusted.</summary>
public enum SecurityLevel
{
    /// <summary>
    /// For most content. Classes, ids, <c>data-*</c>, harmless styles and any image host; nothing that runs script, loads a frame or
    /// submits a form.
    /// </summary>
    Safe,

    /// <summary>
    /// For strangers and model output. What GitHub allows, with prefixed ids, and images only from the app and listed hosts.
    /// </summary>
    Strict,

    /// <summary>For the app's own files. Any well-formed element, attribute and address.</summary>
    Trusted,
}
