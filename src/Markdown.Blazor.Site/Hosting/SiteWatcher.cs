using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Primitives;

namespace MarkdownBlazor.Site.Hosting;

/// <summary>Refreshes a site once its files have stopped changing. One save is several changes, and a checkout is hundreds.</summary>
internal sealed class SiteWatcher : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(80);

    private readonly Timer _timer;
    private readonly List<IDisposable> _subscriptions;

    public SiteWatcher(IEnumerable<IFileProvider> providers, Action refresh, ILogger log)
    {
        _timer = new(_ => Refresh(refresh, log));
        _subscriptions = [.. providers.Select(files => ChangeToken.OnChange(() => files.Watch("**/*"), RestartPause))];
    }

    public void Dispose()
    {
        _subscriptions.ForEach(subscription => subscription.Dispose());
        _timer.Dispose();
    }

    private static void Refresh(Action refresh, ILogger log)
    {
        try
        {
            refresh();
        }
        catch (Exception e)
        {
            // On a timer's thread it would end the process.
            SiteLog.RefreshFailed(log, e);
        }
    }

    private void RestartPause() => _timer.Change(Pause, Timeout.InfiniteTimeSpan);
}
