using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>Answers one request, or reports why it cannot.</summary>
internal sealed class IncludeRun(
    IncludePlugin plugin, IncludeRequest request, SourceSpan span, PluginContext context, ImmutableArray<OpenInclude> open)
{
    private const int DeepestInclude = 16;

    /// <summary>What asking counts against the growth limit, so that empty and missing files are bounded too.</summary>
    private const int CostOfAsking = 500;

    public Nodes? Read(IIncludeSource source)
    {
        if (request.Source.Length == 0) return Fail(SiteCodes.BadInclude, "This needs a file, as in {src=part.md}.");
        if (!context.TryGrow(span, CostOfAsking)) return null;

        var file = source.Read(request.Source, span.File ?? source.Document);
        var written = Problem.Quote(request.Source);
        if (file.Text is not { } text) return Fail(SiteCodes.BadInclude, $"{written} cannot be included. {file.Problem}");
        if (file.DiffersInCase)
            context.Report(span, SiteCodes.LetterCase, $"{written} differs in letter case from {Problem.Quote(file.Path)}.");
        if (!context.TryGrow(span, text.Length)) return null;

        return request.Code is { } code ? ReadCode(file.Path, text, code) : ReadMarkdown(file.Path, text, source.Document);
    }

    private Nodes? ReadCode(string path, string text, CodeInfo code)
    {
        var lines = SitePath.IsMarkdown(path) ? PublicLines.Of(text, context) : TextLines.Split(text);
        if (request.Part is not LinePart part)
        {
            if (SitePath.IsMarkdown(path) && lines.Length < TextLines.Split(text).Length)
                context.Report(span, SiteCodes.MissingPart, $"{Problem.Quote(path)} is cut at its first guard, condition or secret.");
            return [CodeFile.ToBlock(path, lines, code, span)];
        }
        if (part.Select(lines, out var problem) is not { } taken) return FailPart(problem);
        return [CodeFile.ToBlock(path, [.. taken.Select(index => lines[index])], code, span)];
    }

    private Nodes? ReadMarkdown(string path, string text, string document)
    {
        var include = new OpenInclude(path, request.Part);
        if (open.Contains(include) || include == new OpenInclude(document, null))
        {
            var chain = string.Join(" > ", open.Select(outer => outer.Path).Prepend(document).Append(path).Where(name => name.Length > 0));
            return Fail(SiteCodes.IncludeCycle, $"{Problem.Quote(path)} includes itself: {Problem.Quote(chain)}.");
        }
        if (open.Length == DeepestInclude) return Fail(SiteCodes.IncludeCycle, $"Includes nest more than {DeepestInclude} deep here.");

        if (request.Part is LinePart part)
        {
            var lines = PublicLines.Of(text, context);
            if (part.Select(lines, out var problem) is not { } taken) return FailPart(problem);

            // Blank lines keep the numbers of the first ones, for diagnostics.
            var skipped = new string('\n', taken.Count == 0 ? 0 : taken[0]);
            text = skipped + string.Join('\n', TextLines.Dedent([.. taken.Select(index => lines[index])]));
        }

        var isFound = true;
        var content = context.Include(plugin, path, text, nodes =>
        {
            var selected = Select(nodes);
            isFound = selected is not null;
            return plugin.Expand(selected ?? [], context, open.Add(include));
        });
        if (!isFound) return null;
        return request.IsInline && content is [ElementNode { Construct: Construct.Paragraph } only] ? only.Children : content;
    }

    private Nodes? Select(Nodes nodes) =>
        request.Part is NodePart part ? part.Select(nodes, context, out var problem) ?? FailPart(problem) : nodes;

    private Nodes? FailPart(string? problem) => Fail(SiteCodes.MissingPart, $"{Problem.Quote(request.Source)} {problem}");

    private Nodes? Fail(string code, string message)
    {
        context.Report(span, code, message, DiagnosticSeverity.Error);
        return null;
    }
}
