namespace MarkdownBlazor.Import;

/// <summary>Lets a processor read HTML.</summary>
public static class FormatSetExtensions
{
    /// <summary>Registers the importer as the reader of the <c>html</c> format, for <c>processor.From(page, "html")</c>.</summary>
    /// <param name="formats">The formats in <see cref="MarkdownOptions.Formats"/>.</param>
    /// <param name="options">How to read pages. By default the whole body is kept.</param>
    public static FormatSet AddHtmlImport(this FormatSet formats, HtmlImportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(formats);
        var settings = (options ?? new()).Checked();
        return formats.Add(
            "html",
            read: (text, processor) => new HtmlImporter(settings, processor).Parse(text),
            readStream: (stream, processor) => new HtmlImporter(settings, processor).Import(stream).Tree);
    }
}
