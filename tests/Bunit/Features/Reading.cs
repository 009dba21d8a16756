using MarkdownBlazor.Tests.Writing;

namespace MarkdownBlazor.Tests;

/// <summary>
/// What a rule must hold to for each text: its result, the same result in a stream, and the same after it is written back.
/// </summary>
internal static class Reading
{
    /// <summary>The text of each element that a selector finds, with <c>¦</c> between them.</summary>
    public static string Of(string markdown, string selector, params string[] settings)
    {
        var options = Settings.Bind(settings);
        Invariants.LiveEqualsFresh(Invariants.Streamed(markdown, () => 1), options);
        RoundTrip.AssertHolds(new MarkdownProcessor(options).Parse(markdown));
        return string.Join('¦', FeaturePage.Of(markdown, options).Texts(selector));
    }

    public static string WhileStreaming(string markdown, string selector) =>
        string.Join('¦', Dom.Parse(LiveView.HtmlOf(markdown, new(), streaming: true)).Texts(selector));
}
