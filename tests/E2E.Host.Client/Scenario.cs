namespace MarkdownBlazor.Tests.Host;

/// <summary>What a test wants on the page. It travels to the browser as JSON.</summary>
/// <param name="Source">The Markdown.</param>
public sealed record Scenario(string Source)
{
    public bool Streaming { get; init; }

    /// <summary>Configuration keys of the options, such as <c>Security:Level</c>.</summary>
    public Dictionary<string, string?> Settings { get; init; } = [];

    /// <summary>Class names of the <see cref="IHostSetup"/>s to apply to the options, in order.</summary>
    public IReadOnlyList<string> Setups { get; init; } = [];

    /// <summary>The class name of one <see cref="IHostSetup"/>, given to the view as a profile instead of options.</summary>
    public string? Profile { get; init; }

    public Dictionary<string, string> Slots { get; init; } = [];

    /// <summary>The view's data as JSON. With it the state is bound, and the actions <c>record</c> and <c>fail</c> are offered.</summary>
    public string? Data { get; init; }

    /// <summary>More text attributes or parameters of the view, such as <c>IdPrefix</c>, <c>BaseUrl</c> or <c>dir</c>.</summary>
    public Dictionary<string, string> Attributes { get; init; } = [];

    /// <summary>Binds the source both ways, and shows its value in <c>#bound-source</c>.</summary>
    public bool BindSource { get; init; }

    /// <summary>The page's <c>Content-Security-Policy</c> header.</summary>
    public string? ContentSecurityPolicy { get; init; }

    /// <summary>Whether an interactive mode renders on the server first.</summary>
    public bool Prerender { get; init; } = true;

    public bool Uses(string setup) => Profile == setup || Setups.Contains(setup);
}
