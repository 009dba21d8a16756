using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Rendering.View;

/// <summary>One processor for each options instance, for as long as that lives and is not changed.</summary>
internal static class ProcessorCache
{
    private static readonly ConditionalWeakTable<MarkdownOptions, MarkdownProcessor> Processors = [];

    public static MarkdownProcessor For(MarkdownOptions options)
    {
        if (!Processors.TryGetValue(options, out var processor) || !processor.Options.SameAs(options))
            Processors.AddOrUpdate(options, processor = new(options));
        return processor;
    }
}
