namespace MarkdownBlazor.Tests.E2E.Safety;

public sealed class HostileCaseTests(TestBrowser browser)
{
    private static readonly PageOptions WithTripwire =
        new() { InitScript = File.ReadAllText(Repository.PathOf("tests", "E2E", "Safety", "tripwire.js")) };

    public static MatrixTheoryData<HostMode, SecurityLevel, Overrides> Runs =>
        new([HostMode.Static, HostMode.Server], [SecurityLevel.Safe, SecurityLevel.Strict], Enum.GetValues<Overrides>());

    [Theory, MemberData(nameof(Runs))]
    public async Task No_case_runs_script_calls_out_or_ends_the_circuit(HostMode mode, SecurityLevel level, Overrides overrides)
    {
        var cases = overrides == Overrides.None ? CaseFiles.All : CaseFiles.Named("safety/", "hostile/");
        await using var page = await OpenAsync(new(cases, level, mode, overrides));

        var faults = await ProvokeAsync(page, level);

        Assert.True(faults.Length == 0, string.Join('\n', faults));
        await Expect(page.Locator("main > [data-case] > .md-view")).ToHaveCountAsync(cases.Count);
        await Expect(page.Locator("main > #last")).ToHaveCountAsync(1);
        if (mode == HostMode.Server) await AssertCircuitAnswersAsync(page);

        // Safe allows images from anywhere, which shows that such requests are seen.
        if (level == SecurityLevel.Safe)
            Assert.Contains(page.ForeignRequests, url => url.Contains("foreign.invalid", StringComparison.Ordinal));
        else Assert.Empty(page.ForeignRequests);
        Assert.DoesNotContain(page.Errors, error => !IsAboutAMissingImage(error));
    }

    [Theory]
    [InlineData(HostMode.Static)]
    [InlineData(HostMode.Server)]
    public async Task The_tripwire_fires_when_the_policy_is_off(HostMode mode)
    {
        HostileCase[] cases =
        [
            new("script", "<script>go('script')</script>"),
            new("error", "<img src=x onerror=\"go('error')\">"),
            new("pointer", "<b onpointerdown=\"go('pointer')\">a</b>"),
            new("link", "[a](javascript:go('link'))"),
            new("name", "<img src=x name=forms>"),
            new("style", "<p id=app style=\"position:fixed\">a</p>"),
            new("far", "<details><p style=\"margin-top:99999px\"><img loading=lazy src=//foreign.invalid/far.png></p></details>"),
        ];
        await using var page = await OpenAsync(new(cases, SecurityLevel.Trusted, mode));

        var faults = await ProvokeAsync(page, SecurityLevel.Strict);

        Assert.Superset(
            new HashSet<string>
            {
                "ran script", "ran error", "ran pointer", "ran link", "script: <script> is active", "error: <img> has onerror",
                "link: <a> has a script in href", "name: <img> replaces document.forms", "style: <p> has a bare id",
                "style: <p> has an active style",
            },
            faults.ToHashSet());
        Assert.Contains("http://foreign.invalid/far.png", page.ForeignRequests);
    }

    private static bool IsAboutAMissingImage(string error) => error.StartsWith("Failed to load resource", StringComparison.Ordinal);

    private static async Task<string[]> ProvokeAsync(TestPage page, SecurityLevel level)
    {
        await page.Page.EvaluateAsync("tripwire.provoke()");
        return await page.Page.EvaluateAsync<string[]>("isStrict => tripwire.faults(isStrict)", level == SecurityLevel.Strict);
    }

    private static async Task AssertCircuitAnswersAsync(TestPage page)
    {
        // A batch that the browser cannot apply ends the circuit only after its first changes show, hence the second round.
        var button = page.Locator("#edit-all");
        for (var edits = 1; edits <= 2; edits++)
        {
            await button.DispatchEventAsync("click");
            await Expect(button).ToHaveTextAsync($"Edits: {edits}");
        }
    }

    private Task<TestPage> OpenAsync(HostileRun run) => browser.OpenHostAsync(run.Publish(), WithTripwire);
}
