using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;
using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Mdx;

/// <summary>
/// <c>import</c> and <c>export</c>. An imported page or text file is an include, and an exported string or number is its text.
/// </summary>
internal static partial class Modules
{
    private const char PageMark = 'p', CodeMark = 'c', TextMark = 't', OtherMark = 'x';
    private const int MostLines = 100, LongestText = 4_000;

    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Indent > 0 || line.ContainerWidth > 0 || line.Text.Read(Start()) is null || line.Paragraph.Count > 0) return null;

        var statements = new Statements();
        statements.Add(line);
        return statements;
    }

    /// <summary>A tag alone on its line would be a component's block, in which no name can be looked up.</summary>
    public static SyntaxBlock? OpenUse(SyntaxLine line)
    {
        if (line.Read(Use()) is not { } use || use.Length < line.Text.TrimEnd().Length || line.IsComponent(use.Text("name")!)) return null;

        return Leaf.Line(builder => builder.AddInlines(builder.Lines[0].Trim()));
    }

    public static bool ReadUse(InlineReader reader)
    {
        if (reader.Read(Use()) is not { } use || reader.IsComponent(use.Text("name")!)) return false;
        if (use.Text("name") == "Code") return ReadCode(reader, use);
        if (reader.Lookup(KeyOf(use.Text("name")!)) is not [PageMark, .. var path]) return false;

        return reader.Add(new IncludeRequest(path) { IsInline = !reader.IsAloneOnLine(use.Length) }.ToNode(default), use.Length);
    }

    /// <summary>What a name in braces stands for, or null if the page does not declare it.</summary>
    public static MarkdownNode? Find(string name, string typed, InlineReader reader) => reader.Lookup(KeyOf(name)) switch
    {
        [TextMark, .. var text] => Copy(text, reader, new TextNode(text)),
        [CodeMark, .. var path] => new IncludeRequest(path) { Code = new(null, "") }.ToNode(default),
        null => null,
        _ => new Expression(typed, Path: null).ToNode(),
    };

    /// <summary>Starlight's <c>&lt;Code code={name} /&gt;</c> shows an imported file or an exported string.</summary>
    private static bool ReadCode(InlineReader reader, Match use)
    {
        var given = AttributeList.Read(use.Text("attributes"), code => code is ['{', .. var name, '}'] ? name.Trim() : null);
        var info = Fences.InfoOf(given);
        return reader.Lookup(KeyOf(given.Find("code") ?? "")) switch
        {
            [TextMark, .. var text] => reader.Add(Copy(text, reader, Fences.Create(text, info, default)), use.Length),
            [CodeMark, .. var path] => reader.Add(new IncludeRequest(path) { Code = info }.ToNode(default), use.Length),
            _ => false,
        };
    }

    /// <summary>Each use copies the text, which counts as work so that uses cannot multiply a document.</summary>
    private static MarkdownNode Copy(string text, InlineReader reader, MarkdownNode node)
    {
        reader.Spend(text.Length);
        return node;
    }

    private static string KeyOf(string name) => "mdx:" + name;

    private static string Describe(Match declaration, SyntaxLine line)
    {
        if (declaration.Text("path") is not { } path)
        {
            var value = WholeValue(declaration.Text("value")!, line).TrimEnd(';', ' ');
            var text = double.TryParse(value, CultureInfo.InvariantCulture, out _) ? value : Script.ReadString(value);
            return text is null ? $"{OtherMark}" : TextMark + text;
        }

        var file = path[(path.LastIndexOf('!') + 1)..].Split('?')[0];
        var isRaw = path.Contains("raw-loader!", StringComparison.Ordinal) || path.EndsWith("?raw", StringComparison.Ordinal);
        if (isRaw) return CodeMark + file;

        return SitePath.IsMarkdown(file) ? PageMark + file : $"{OtherMark}";
    }

    /// <summary>A template may go on over some lines.</summary>
    private static string WholeValue(string start, SyntaxLine line)
    {
        if (start is not ['`', ..] || Script.MeasureString(start) > 0) return start;

        var value = new StringBuilder(start);
        foreach (var next in line.Following.Take(MostLines))
        {
            value.Append('\n').Append(next.Text);
            if (value.Length > LongestText) return start;
            if (next.Text.Count('`') > next.Text.Count("\\`")) break;
        }
        return value.ToString();
    }

    [GeneratedRegex(
        @"^(?:import\s*(?:['""{*]|\s(?:type\s+)?[\w$]+\s*(?:,\s*[{*]|from\s*['""])|\stype\s*\{)"
            + @"|export\s+(?:(?:const|let|var|function|class|async|default)\b|[{*]))")]
    private static partial Regex Start();

    [GeneratedRegex(
        @"^(?:import\s+(?:(?<name>[\w$]+)|\{\s*Content(?:\s+as\s+(?<name>\w+))?\s*\})(?:\s*,\s*\{[^}]*\})?\s*from\s*['""](?<path>[^'""]+)"
            + @"|export\s+const\s+(?<name>[\w$]+)\s*=\s*(?<value>.*))")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^<(?<name>[A-Z]\w*[a-z]\w*)(?<attributes>\s[^<>\n]*)?/>")]
    private static partial Regex Use();

    /// <summary>They end at a blank line, unless code that is still open goes on after it.</summary>
    private sealed class Statements : SyntaxLeaf
    {
        private int _openBrackets;
        private bool _isInTemplate, _followsBlank;
        private bool _hasCode;

        public Statements() => IsVerbatim = true;

        public void Add(SyntaxLine line)
        {
            var declaration = line.Read(Declaration());
            var meaning = declaration is null ? null : Describe(declaration, line);
            if (declaration is not null) line.Define(KeyOf(declaration.Text("name") ?? "Content"), meaning!);

            _hasCode |= line.Text.StartsWith("export") && meaning is not [TextMark, ..];
            var togglesTemplate = (line.Text.Count('`') - line.Text.Count("\\`")) % 2 == 1;
            if (!_isInTemplate) _openBrackets += Script.CountOpen(line.Text);
            else if (togglesTemplate) _openBrackets += Script.CountOpen(line.Text[(line.Text.LastIndexOf('`') + 1)..]);
            _isInTemplate ^= togglesTemplate;
        }

        public override LineRole Continue(SyntaxLine line)
        {
            var isOpen = _openBrackets > 0 || _isInTemplate;
            var looksLikeCode = _isInTemplate || line.Indent > 0 || line.Text is [] or [')' or ']' or '}', ..];
            if (line.Text.IsEmpty ? !isOpen : _followsBlank && !looksLikeCode) return LineRole.Outside;

            _followsBlank = line.Text.IsEmpty;
            Add(line);
            return LineRole.Inside;
        }

        public override void Build(NodeBuilder builder)
        {
            if (_hasCode) builder.Report(builder.Span, DialectCodes.NotRun, "This exports JavaScript, which is never run.");
        }
    }
}
