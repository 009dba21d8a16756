using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>Makes the block that a fence around a file's lines would give.</summary>
internal static class CodeFile
{
    public static ElementNode ToBlock(string path, IReadOnlyCollection<string> lines, CodeInfo info, SourceSpan span)
    {
        var language = FirstWord(info.Language) ?? FirstWord(LanguageOf(path));
        var text = string.Join('\n', TextLines.Dedent(lines)).Trim('\n');
        var code = new ElementNode("code", new TextNode(text + '\n') { Span = span }) { Span = span };

        // The class is one word with a fixed start, so it is safe at every level.
        if (language is not null) code = code.WithAttribute("class", $"language-{language}", isTrusted: true);
        return new("pre", code) { Construct = Construct.CodeBlock, Info = info with { Language = language }, Span = span };
    }

    private static string? FirstWord(string? text) => text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).FirstOrDefault();

    private static string? LanguageOf(string path)
    {
        var name = SitePath.NameOf(path).ToLowerInvariant();
        return name[(name.LastIndexOf('.') + 1)..] switch
        {
            "cs" or "csx" => "csharp",
            "fs" or "fsx" => "fsharp",
            "cshtml" => "razor",
            "csproj" or "fsproj" or "vbproj" or "props" or "targets" or "config" or "resx" or "slnx" => "xml",
            "js" or "mjs" or "cjs" => "javascript",
            "ts" or "mts" or "cts" => "typescript",
            "py" => "python",
            "rb" => "ruby",
            "rs" => "rust",
            "kt" or "kts" => "kotlin",
            "h" => "c",
            "cc" or "cxx" or "hpp" => "cpp",
            "sh" => "bash",
            "ps1" or "psm1" => "powershell",
            "yml" => "yaml",
            "md" => "markdown",
            "htm" => "html",
            "dockerfile" => "docker",
            "makefile" => "make",
            "txt" => null,
            var extension => name.Contains('.') ? extension : null,
        };
    }
}
