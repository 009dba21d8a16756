using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MarkdownBlazor.Benchmarks;
using Perfolizer.Horology;

if (args is ["held"])
{
    HeldMemory.Report(Console.Out);
    return;
}

// One process for all, so that a ratio compares renderers on the same heap and needs no second build.
// The long warm-up lets tiered compilation finish before the first benchmark is timed.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithWarmupCount(25)
    .WithIterationCount(8)
    .WithIterationTime(TimeInterval.FromMilliseconds(120));
BenchmarkSwitcher.FromAssembly(typeof(Texts).Assembly)
    .Run(args, DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).HideColumns("Gen0", "Gen1", "Gen2", "RatioSD"));
