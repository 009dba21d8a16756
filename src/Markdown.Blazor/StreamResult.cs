namespace MarkdownBlazor;

/// <summary>How a view's <see cref="MarkdownView.Stream"/> ended.</summary>
/// <param name="Text">All the text that arrived.</param>
/// <param name="Error">What the stream threw, or null if it ran to its end.</param>
public sealed record StreamResult(string Text, Exception? Error)
{
    /// <summary>Whether the text was cut off. Store this with it, for <see cref="MarkdownView.Truncated"/>.</summary>
    public bool IsTruncated => Error is not null;
}
