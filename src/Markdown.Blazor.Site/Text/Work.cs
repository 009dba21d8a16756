using System.Runtime.ExceptionServices;

namespace MarkdownBlazor.Site.Text;

internal static class Work
{
    /// <summary>Maps on all cores, and keeps the order. A plugin's exception arrives as itself.</summary>
    public static TResult[] Map<TItem, TResult>(IReadOnlyList<TItem> items, Func<TItem, TResult> map)
    {
        var results = new TResult[items.Count];
        try
        {
            var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
            Parallel.For(0, items.Count, cores, i => results[i] = map(items[i]));
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }
        return results;
    }
}
