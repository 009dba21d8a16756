using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Site.Hosting;

internal static partial class SiteLog
{
    [LoggerMessage(1, LogLevel.Warning, "{Diagnostic}")]
    public static partial void FileProblem(ILogger logger, MarkdownDiagnostic diagnostic);

    [LoggerMessage(2, LogLevel.Error, "The site could not read its changed files, and shows them as they were.")]
    public static partial void RefreshFailed(ILogger logger, Exception exception);
}
