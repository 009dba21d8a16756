using MarkdownBlazor.Parsing;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Takes YAML or TOML off the top of the text, if it is empty or reads as a mapping.</summary>
internal sealed class FrontMatterPlugin(FrontMatterOptions options) : MarkdownPlugin("front-matter", PluginStage.Parse, PluginScope.Element)
{
    internal override void Prepare(PreparedSource source)
    {
        var text = source.Text;
        if (source.Processor.IsInline || FrontMatterFences.Find(text) is not { } fences) return;
        if (fences.End is not { } end)
        {
            if (source.IsStreaming && fences.MayBecomeMapping(text)) source.Text = "";
            return;
        }

        var (format, start, _) = fences;
        var last = source.Memory<LastRead>(this);
        if (!text.AsSpan(0, end).SequenceEqual(last.Text)) last.Read(text[..end], start, format, source.Processor);
        if (last.Result is { Values: null, Error: null }) return;

        var endsWithRule = text[end] == '-';
        var isProse = endsWithRule && FrontMatterReader.IsProse(text.AsSpan(start..end), last.Result);
        if (isProse || last.Result.Error is not null)
        {
            // It stays in the text, so that nothing is lost. It may be meant as front matter, so the secrets found by those rules hold.
            if (last.Concealed is { } concealed && concealed != last.Text) source.Text = string.Concat(concealed, text.AsSpan(end));
            if (!isProse && last.Result.Error is { } error)
                Report(source, start + last.Result.ErrorOffset, DiagnosticCodes.BadFrontMatter, error, DiagnosticSeverity.Error);
            return;
        }
        foreach (var (message, offset) in last.Result.Warnings ?? [])
            Report(source, start + offset, YamlSlips.Code, message, DiagnosticSeverity.Warning);
        (source.FrontMatter, source.FrontMatterFormat, source.ConcealedHead) = (last.Result.Values!, format, last.Concealed);
        source.FrontMatterKeys = last.Result.Keys!.Select(entry => (entry.Key, start + entry.Offset));
        source.BodyStart = Math.Min(text.LineEnd(end) + 1, text.Length);
    }

    internal override IEnumerable<KeyValuePair<string, object?>> Export(MarkdownTree tree)
    {
        if (options.IncludeSource) yield return new(options.SourceKey, tree.PublicSource);
        if (options.IncludeTree) yield return new(options.TreeKey, tree.Children);
    }

    internal override void ConfigureWriting(WritingRules rules)
    {
        rules.HasPreamble = true;
        rules.LineMarkers.Add(static line => line is "+++" ? 1 : 0);
    }

    private static void Report(PreparedSource source, int offset, string code, string message, DiagnosticSeverity severity) =>
        source.Report(offset, code, source.Processor.Syntax.Concealer?.Show(message) ?? message, severity);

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
