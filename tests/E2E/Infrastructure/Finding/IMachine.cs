namespace MarkdownBlazor.Tests.E2E;

/// <summary>What the search for a browser needs from the computer.</summary>
internal interface IMachine
{
    bool IsWindows { get; }

    bool IsPrivileged { get; }

    /// <summary>Where Playwright keeps its own Chromium, whether or not it has been downloaded.</summary>
    string PlaywrightBrowser { get; }

    string? Variable(string name);

    bool FileExists(string path);

    bool DownloadPlaywrightBrowser();

    /// <summary>Runs a program to its end, and tells whether it succeeded.</summary>
    bool Run(IReadOnlyList<string> command);
}
