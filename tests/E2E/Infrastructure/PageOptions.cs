namespace MarkdownBlazor.Tests.E2E;

/// <summary>How the browser shows a page.</summary>
public sealed record PageOptions
{
    public static PageOptions Desktop { get; } = new();

    public static PageOptions Phone { get; } = new() { Width = 375, Height = 700 };

    public int Width { get; init; } = 1280;

    public int Height { get; init; } = 800;

    /// <summary>Whether the system prefers a dark scheme.</summary>
    public bool Dark { get; init; }

    /// <summary>A script that runs before the page's own. It implies <see cref="Fresh"/>.</summary>
    public string? InitScript { get; init; }

    /// <summary>Gives a tab that no other test uses. Set it to test a first load, or before adding routes or handlers.</summary>
    public bool Fresh { get; init; }

    internal bool NeedsOwnTab => Fresh || InitScript is not null;
}
