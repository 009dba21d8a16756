namespace MarkdownBlazor.Tests.E2E;

public sealed class BrowserFinderTests
{
    private readonly FakeMachine _machine = new();

    [Fact]
    public async Task The_setting_wins_over_an_installed_browser()
    {
        _machine.Files = ["/bin/chromium", "/opt/mine"];
        _machine.Variables[BrowserFinder.Setting] = "/opt/mine";

        Assert.Equal("/opt/mine", await FindAsync());
    }

    [Fact]
    public async Task A_wrong_setting_fails_instead_of_falling_back()
    {
        _machine.Files = ["/bin/chromium"];
        _machine.Variables[BrowserFinder.Setting] = "/opt/typo";

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(FindAsync);

        Assert.Contains("/opt/typo did not start", failure.Message);
    }

    [Theory]
    [InlineData(false, "/bin/chromium")]
    [InlineData(false, "/bin/microsoft-edge")]
    [InlineData(false, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    [InlineData(true, @"C:\Programs\Microsoft\Edge\Application\msedge.exe")]
    public async Task An_installed_browser_is_used_and_nothing_is_fetched(bool windows, string path)
    {
        (_machine.IsWindows, _machine.Files) = (windows, [path]);

        Assert.Equal(path, await FindAsync());
        Assert.Empty(_machine.Actions);
    }

    [Fact]
    public async Task Playwrights_download_comes_before_the_package_manager()
    {
        (_machine.CanDownload, _machine.Files) = (true, ["/bin/apt-get"]);

        Assert.Equal(_machine.PlaywrightBrowser, await FindAsync());
        Assert.Equal(["download"], _machine.Actions);
    }

    [Fact]
    public async Task The_package_manager_is_the_last_resort()
    {
        _machine.Files = ["/bin/apt-get", "/bin/sudo"];

        Assert.Equal("/bin/chromium", await FindAsync());
        Assert.Equal(["download", "/bin/sudo -n /bin/apt-get update", "/bin/sudo -n /bin/apt-get install -y chromium"], _machine.Actions);
    }

    [Fact]
    public async Task With_no_browser_the_failure_says_what_to_do()
    {
        var failure = await Assert.ThrowsAsync<InvalidOperationException>(FindAsync);

        Assert.Contains(BrowserFinder.Setting, failure.Message);
        Assert.Contains("could not download", failure.Message);
    }

    private Task<string> FindAsync() => new BrowserFinder(_machine)
        .LaunchAsync(path => _machine.FileExists(path) ? Task.FromResult(path) : throw new PlaywrightException("No such file."));

    private sealed class FakeMachine : IMachine
    {
        public Dictionary<string, string> Variables { get; } = new() { ["PATH"] = "/bin", ["ProgramFiles(x86)"] = @"C:\Programs" };

        public HashSet<string> Files { get; set; } = [];

        public List<string> Actions { get; } = [];

        public bool CanDownload { get; set; }

        public bool IsWindows { get; set; }

        public bool IsPrivileged => false;

        public string PlaywrightBrowser => "/cache/chrome";

        public string? Variable(string name) => Variables.GetValueOrDefault(name);

        public bool FileExists(string path) => Files.Contains(path);

        public bool DownloadPlaywrightBrowser()
        {
            Actions.Add("download");
            return CanDownload && Files.Add(PlaywrightBrowser);
        }

        public bool Run(IReadOnlyList<string> command)
        {
            Actions.Add(string.Join(' ', command));
            if (command.Contains("chromium")) Files.Add("/bin/chromium");
            return true;
        }
    }
}
