using MarkdownBlazor.Checking;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor.Rendering;

/// <summary>What a view writes to the app's log.</summary>
internal static partial class ViewLog
{
    public static ILogger From(IServiceProvider services) =>
        services.GetService<ILoggerFactory>()?.CreateLogger<MarkdownView>() ?? (ILogger)NullLogger.Instance;

    public static void Diagnostics(ILogger logger, IEnumerable<MarkdownDiagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            if (!WiringChecker.IsAboutAnyAction(diagnostic)) Diagnostic(logger, diagnostic);
        }
    }

    /// <summary>An author's mistake is never an error of the app.</summary>
    public static void Diagnostic(ILogger logger, MarkdownDiagnostic diagnostic) =>
        Diagnostic(
            logger,
            diagnostic.Severity == DiagnosticSeverity.Info ? LogLevel.Information : LogLevel.Warning,
            diagnostic.Position,
            diagnostic.Code,
            diagnostic.Message);

    [LoggerMessage(2, LogLevel.Error, "{Position}: The component '{Name}' failed, and a notice shows in its place.")]
    public static partial void ComponentFailed(ILogger logger, SourcePosition position, string name, Exception exception);

    [LoggerMessage(3, LogLevel.Error, "The stream of a MarkdownView failed. The text so far stays.")]
    public static partial void StreamFailed(ILogger logger, Exception exception);

    [LoggerMessage(EventId = 1, Message = "{Position}: {Code}: {Message}")]
    private static partial void Diagnostic(ILogger logger, LogLevel level, SourcePosition position, string code, string message);
}
