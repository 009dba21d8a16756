using System.Diagnostics;

namespace MarkdownBlazor.Tests.E2E.Packages;

/// <summary>A program to run as from a new terminal.</summary>
internal sealed record Command(string Directory, string Program, params string[] Arguments)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    public Process Start()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Directory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The build that runs the tests leaves its own state in these, and the test host its content roots.
        foreach (var name in start.Environment.Keys.Where(IsInherited).ToList()) start.Environment.Remove(name);

        // A node that outlives the command would hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach (var (name, value) in Variables) start.Environment[name] = value;
        return Process.Start(start)!;
    }

    /// <summary>Returns what the program printed, and fails with it unless the program succeeds.</summary>
    public async Task<string> RunAsync()
    {
        using var process = Start();
        using var timeout = new CancellationTokenSource(Patience);
        using var stop = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        var output = string.Concat(await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync()));
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{Program} {string.Join(' ', Arguments)} ended with {process.ExitCode}:\n{output}");
        return output;
    }

    private static bool IsInherited(string name) =>
        name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase) || name.StartsWith("ASPNETCORE_", StringComparison.Ordinal);
}
