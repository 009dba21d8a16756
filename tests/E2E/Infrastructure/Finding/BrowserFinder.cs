namespace MarkdownBlazor.Tests.E2E;

/// <summary>Finds or installs a Chromium-based browser, and fails loudly when it cannot.</summary>
internal sealed class BrowserFinder(IMachine machine)
{
    public const string Setting = "MARKDOWN_BLAZOR_BROWSER";

    private static readonly string[] Commands =
        [
            "google-chrome", "google-chrome-stable", "chrome", "chromium", "chromium-browser", "microsoft-edge", "microsoft-edge-stable",
            "msedge",
        ];

    private static readonly string[] MacApplications = ["Google Chrome", "Chromium", "Microsoft Edge"];
    private static readonly string[] WindowsRoots = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];

    private static readonly string[] WindowsPrograms =
        [@"Google\Chrome\Application\chrome.exe", @"Chromium\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];

    private static readonly (string Name, bool NeedsRoot, string[] Steps)[] PackageManagers =
    [
        ("apt-get", true, ["update", "install -y chromium"]),
        ("dnf", true, ["install -y chromium"]),
        ("zypper", true, ["--non-interactive install chromium"]),
        ("pacman", true, ["-S --noconfirm chromium"]),
        ("brew", false, ["install --cask google-chrome"]),
        ("winget", false, ["install --exact --id Google.Chrome --silent --disable-interactivity"]),
    ];

    private readonly List<string> _failures = [];

    /// <summary>Starts the first browser that works. One that exists may still not start, for want of a library.</summary>
    public async Task<T> LaunchAsync<T>(Func<string, Task<T>> launch)
    {
        foreach (var path in Candidates())
        {
            try
            {
                return await launch(path);
            }
            catch (PlaywrightException exception)
            {
                _failures.Add($"{path} did not start: {exception.Message}");
            }
        }
        throw new InvalidOperationException(
            $"The browser tests need Chrome, Chromium or Edge. Install one, or set {Setting} to its executable.\n{string.Join('\n', _failures)}");
    }

    // Lazy, so that nothing is downloaded or installed while an earlier step can still succeed.
    private IEnumerable<string> Candidates()
    {
        if (machine.Variable(Setting) is { Length: > 0 } chosen)
        {
            yield return OnPath(chosen) ?? chosen;
            yield break;
        }

        foreach (var path in Installed()) yield return path;

        if (machine.FileExists(machine.PlaywrightBrowser) || machine.DownloadPlaywrightBrowser()) yield return machine.PlaywrightBrowser;
        else _failures.Add("Playwright could not download its browser.");

        if (!InstallPackage()) yield break;
        foreach (var path in Installed()) yield return path;
    }

    private IEnumerable<string> Installed()
    {
        var usualPlaces = machine.IsWindows
            ? from program in WindowsPrograms from root in WindowsRoots select $@"{machine.Variable(root)}\{program}"
            : from name in MacApplications
              from home in new[] { "", machine.Variable("HOME") }
              select $"{home}/Applications/{name}.app/Contents/MacOS/{name}";
        return Commands.Select(OnPath).OfType<string>().Concat(usualPlaces.Where(machine.FileExists)).Distinct();
    }

    private bool InstallPackage()
    {
        foreach (var (name, needsRoot, steps) in PackageManagers)
        {
            if (OnPath(name) is not { } manager) continue;

            // With -n, sudo fails instead of waiting for a password that no one can type.
            string[] prefix = needsRoot && !machine.IsPrivileged && OnPath("sudo") is { } sudo ? [sudo, "-n", manager] : [manager];
            if (steps.All(step => machine.Run([.. prefix, .. step.Split(' ')]))) return true;
            _failures.Add($"'{name} {steps[^1]}' failed.");
        }
        return false;
    }

    private string? OnPath(string command) => (machine.Variable("PATH") ?? "")
        .Split(machine.IsWindows ? ';' : ':', StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => machine.IsWindows ? $@"{folder}\{command}.exe" : $"{folder}/{command}")
        .FirstOrDefault(machine.FileExists);
}
