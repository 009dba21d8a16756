using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Text.Decoding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>What shows, and what is reported, for text that cannot be read as it is.</summary>
internal static class SourceProblems
{
    public static void Refuse(PreparedSource source, DecodedSource? file)
    {
        var options = source.Processor.Options;
        var isBinary = file?.Problem == DecodeProblem.Binary;
        var message = file?.Message ?? $"The text is longer than Limits:MaxLength, which is {options.Limits.MaxLength} characters.";
        source.Report(0, isBinary ? DiagnosticCodes.BinaryFile : DiagnosticCodes.SourceTooLong, message, DiagnosticSeverity.Error);

        var notice = new TextNode(options.Labels[isBinary ? "This file is not text." : "This document is too long to show."]);
        source.Trailing = [new ElementNode(HtmlTag.P, Construct.Decoration, default)
        {
            Attributes = [NodeAttribute.Trusted("class", "md-error")],
            Children = [notice],
        }];
    }

    public static MarkdownDiagnostic LegacyEncoding(DecodedSource file)
    {
        var before = SourceNormalizer.Normalize(file.Text[..file.ProblemOffset], isStreaming: false);
        return new(
            DiagnosticCodes.LegacyEncoding, DiagnosticSeverity.Warning, new LineIndex(before).PositionOf(before.Length), file.Message!);
    }
}
