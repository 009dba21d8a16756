using System.Diagnostics;

namespace MarkdownBlazor.Tests.E2E;

internal sealed class LocalMachine(IPlaywright playwright) : IMachine
{
    public bool IsWindows => OperatingSystem.IsWindows();

    public bool IsPrivileged => Environment.IsPrivilegedProcess;

    public string PlaywrightBrowser => playwright.Chromium.ExecutablePath;

    public string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    public bool FileExists(string path) => File.Exists(path);

    public bool DownloadPlaywrightBrowser() => Microsoft.Playwright.Program.Main(["install", "--no-shell", "chromium"]) == 0;

    public bool Run(IReadOnlyList<string> command)
    {
        // The test runner talks over standard output, so the program's own output must stay off it.
        var start = new ProcessStartInfo(command[0], command.Skip(1)) { RedirectStandardOutput = true };
        start.Environment["DEBIAN_FRONTEND"] = "noninteractive";
        using var process = Process.Start(start)!;
        Console.Error.Write(process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return process.ExitCode == 0;
    }
}
