using BenchmarkDotNet.Attributes;
using Markdig;

namespace MarkdownBlazor.Benchmarks;

/// <summary>A site on disk at two sizes. Run it again with DOTNET_PROCESSOR_COUNT=1 for the figures of one core.</summary>
[WarmupCount(4), IterationCount(5)]
public class SiteScale
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UseYamlFrontMatter().UsePipeTables().UseTaskLists().UseAutoLinks().UseFootnotes().UseAutoIdentifiers().Build();

    private SiteFixture _folder = null!;
    private MarkdownSite _site = null!;
    private SiteReader _reader = null!;

    [Params(500, 5_000)]
    public int Pages { get; set; }

    [GlobalSetup]
    public async Task Setup()
    {
        _folder = new(Pages);
        _site = new(_folder.Root);
        _reader = await _site.ReadAsAsync(null);
        if (_site.Check().Count > 0 || Search() == 0)
            throw new InvalidOperationException("The generated site is not as it is meant to be.");
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        _site.Dispose();
        _folder.Dispose();
    }

    /// <summary>It uses one core, whatever the machine has.</summary>
    [Benchmark(Baseline = true)]
    public int MarkdigToHtml() => Directory.EnumerateFiles(_folder.Root, "*.md", SearchOption.AllDirectories)
        .Sum(file => Markdig.Markdown.ToHtml(File.ReadAllText(file), Pipeline).Length);

    [Benchmark]
    public int LoadEveryPage()
    {
        using var site = new MarkdownSite(_folder.Root);
        return site.Pages.AsParallel().Sum(page => page.Tree.Children.Length);
    }

    [Benchmark]
    public int LoadAndCheck()
    {
        using var site = new MarkdownSite(_folder.Root);
        return site.Check().Count;
    }

    [Benchmark]
    public async Task<int> FirstPage()
    {
        using var site = new MarkdownSite(_folder.Root);
        return await RequestAsync(site);
    }

    [Benchmark]
    public Task<int> LaterPage() => RequestAsync(_site);

    [Benchmark]
    public Task<int> PageAfterSave()
    {
        _folder.Save(page: 1);
        _site.Refresh();
        return RequestAsync(_site);
    }

    /// <summary>The worst kind of query: a typo, a word that nearly every section has, and the start of many words.</summary>
    [Benchmark]
    public int Search() => _reader.Search("redners the term1").Count;

    private static async Task<int> RequestAsync(MarkdownSite site)
    {
        var reader = await site.ReadAsAsync(null);
        return reader.Navigation.Count + reader.Find("part0/page1")!.Tree.Children.Length;
    }
}
