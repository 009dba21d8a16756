using MarkdownBlazor.Parsing;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Takes YAML or TOML off the top of the text, if it reads as a mapping.</summary>
internal sealed class FrontMatterPlugin(FrontMatterOptions options) : MarkdownPlugin("front-matter", PluginStage.Parse, PluginScope.Element)
{
    internal override void Prepare(PreparedSource source)
    {
        var text = source.Text;
        if (source.Processor.IsInline
            || text is not (['-', '-', '-', ..] or ['+', '+', '+', ..])
            || text.LineEnd(0) is var firstLineEnd && (firstLineEnd == text.Length || !text.AsSpan(3..firstLineEnd).IsBlank()))
        {
            return;
        }
        var (start, format) = (firstLineEnd + 1, text[0] == '-' ? FrontMatterFormat.Yaml : FrontMatterFormat.Toml);
        if (FindCloser(text, firstLineEnd) is not { } end)
        {
            if (source.IsStreaming && MayBecomeMapping(text.AsSpan(start), format)) source.Text = "";
            return;
        }

        var last = source.Memory<LastRead>(this);
        if (!text.AsSpan(0, end).SequenceEqual(last.Text)) last.Read(text[..end], start, format, source.Processor);
        if (last.Result is { Values: null, Error: null }) return;

        if (last.Result.Error is { } error)
        {
            // Broken front matter stays in the text, so that nothing is lost. Its secrets were found by its own rules, not Markdown's.
            if (last.Concealed is { } concealed && concealed != last.Text) source.Text = string.Concat(concealed, text.AsSpan(end));
            var message = source.Processor.Syntax.Concealer?.Show(error) ?? error;
            source.Report(start + last.Result.ErrorOffset, DiagnosticCodes.BadFrontMatter, message, DiagnosticSeverity.Error);
            return;
        }
        (source.FrontMatter, source.FrontMatterFormat, source.ConcealedHead) = (last.Result.Values!, format, last.Concealed);
        source.FrontMatterKeys = last.Result.Keys!.Select(entry => (entry.Key, start + entry.Offset));
        source.BodyStart = Math.Min(text.LineEnd(end) + 1, text.Length);
    }

    internal override IEnumerable<KeyValuePair<string, object?>> Export(MarkdownTree tree)
    {
        if (options.IncludeSource) yield return new(options.SourceKey, tree.PublicSource);
        if (options.IncludeTree) yield return new(options.TreeKey, tree.Children);
    }

    /// <summary>The start of the closing line.</summary>
    private static int? FindCloser(string text, int from)
    {
        var closer = text[0] == '-' ? "\n---" : "\n+++";
        for (var at = text.IndexOf(closer, from, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(closer, at + 1, StringComparison.Ordinal))
        {
            if (text.AsSpan((at + closer.Length)..text.LineEnd(at + 1)).IsBlank()) return at + 1;
        }
        return null;
    }

    private static bool MayBecomeMapping(ReadOnlySpan<char> content, FrontMatterFormat format)
    {
        var key = content.IndexOfAny(" :=\n") is >= 0 and var end ? content[..end] : content;
        var rest = content[key.Length..].TrimStart(' ');
        return !content.Contains("\n\n", StringComparison.Ordinal)
            && (rest.IsEmpty || (!key.IsEmpty && rest[0] == (format == FrontMatterFormat.Yaml ? ':' : '=')));
    }

    /// <summary>Keeps the values the same instance while their text is unchanged.</summary>
    private sealed class LastRead
    {
        public string? Text { get; private set; }

        public string? Concealed { get; private set; }

        public FrontMatterResult Result { get; private set; } = default!;

        public void Read(string text, int start, FrontMatterFormat format, MarkdownProcessor processor)
        {
            var (concealer, limits) = (processor.Syntax.Concealer, processor.Options.Limits);
            Text = text;
            Concealed = concealer?.ConcealValues(text, neutral =>
                StringsIn(FrontMatterReader.Read(neutral[start..], format, limits.MaxDepth, limits.MaxGrowth).Values));
            Result = FrontMatterReader.Read((Concealed ?? text)[start..], format, limits.MaxDepth, limits.MaxGrowth);
            if (Concealed != text && concealer is not null && Result.Values is { } values)
                Result = Result with { Values = FrontMatterValues.ToPlainMap(Show(values, concealer)) };
        }

        private static IEnumerable<string> StringsIn(object? value) => value switch
        {
            string text => [text],
            IReadOnlyDictionary<string, object?> map => map.Keys.Concat(map.Values.SelectMany(StringsIn)),
            IEnumerable<object?> list => list.SelectMany(StringsIn),
            _ => [],
        };

        private static IEnumerable<KeyValuePair<string, object?>> Show(IReadOnlyDictionary<string, object?> map, Concealer concealer) =>
            map.Select(entry => KeyValuePair.Create(concealer.Show(entry.Key), Show(entry.Value, concealer)))
                .DistinctBy(entry => entry.Key);

        private static object? Show(object? value, Concealer concealer) => value switch
        {
            string text => concealer.Show(text),
            IReadOnlyDictionary<string, object?> map => Show(map, concealer),
            IEnumerable<object?> list => list.Select(item => Show(item, concealer)),
            _ => value,
        };
    }
}
