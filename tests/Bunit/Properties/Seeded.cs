using CsCheck;

namespace MarkdownBlazor.Tests;

internal static class Seeded
{
    /// <summary>CsCheck's own seed fixes the first sample only, so each sample gets one. A failure prints it.</summary>
    public static void Check<T>(this Gen<T> generator, int samples, Action<T> assert)
    {
        for (var i = 0; i < samples; i++)
            generator.Sample(assert, seed: new PCG(1, 0x9E3779B97F4A7C15UL * (ulong)(i + 1)).ToString(), iter: 1, threads: 1);
    }
}
