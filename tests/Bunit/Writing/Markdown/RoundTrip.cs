using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Writing;

/// <summary>Writes a tree, reads it again, and compares what the two render.</summary>
internal static partial class RoundTrip
{
    private static readonly ServiceProvider Services = new ServiceCollection().AddLogging().BuildServiceProvider();

    /// <param name="settings">Configuration keys, as in <c>Preset=GitHub; Tables:Spans=true</c>.</param>
    public static MarkdownOptions Options(string settings) =>
        WithComponents(Settings.Bind(settings.Split(';', StringSplitOptions.RemoveEmptyEntries)));

    public static MarkdownOptions WithComponents(MarkdownOptions options)
    {
        foreach (var name in (string[])["note-box", "chip", "gauge", "card", "echo", "Button"]) options.Components.Add<Shown>(name);
        return options;
    }

    public static void AssertHolds(MarkdownTree tree)
    {
        var written = tree.ToMarkdown();
        var (before, after) = (Render(tree), Render(tree.Processor.Parse(written)));
        var start = Math.Max(0, before.AsSpan().CommonPrefixLength(after) - 50);
        Assert.True(before == after, $"Written as:\n{written}\nBefore: {Excerpt(before)}\nAfter:  {Excerpt(after)}");

        string Excerpt(string dom) => dom[start..Math.Min(dom.Length, start + 150)].ReplaceLineEndings("⏎");
    }

    /// <summary>The DOM with its attributes in order, and without the white space that only lays HTML out.</summary>
    private static string Render(MarkdownTree tree)
    {
        var dom = new StringBuilder();
        Append(
            dom,
            new HtmlParser().ParseDocument("<!doctype html><body>" + tree.ToHtmlAsync(Services).GetAwaiter().GetResult()).Body!,
            isVerbatim: false);
        return dom.ToString();
    }

    private static void Append(StringBuilder dom, IElement parent, bool isVerbatim)
    {
        foreach (var node in parent.ChildNodes)
        {
            if (node is IElement element)
            {
                // It marks a mistake in the source. Such text is written escaped, which is no mistake.
                if (element.ClassName == "md-plain") element.RemoveAttribute("class");
                var attributes = element.Attributes.Select(attribute =>
                    $" {attribute.Name}=\"{(attribute.Name == "class" ? string.Join(' ', element.ClassList.Order()) : attribute.Value)}\"");
                dom.Append('<').Append(element.LocalName).AppendJoin("", attributes.Order(StringComparer.Ordinal)).Append('>');
                Append(dom, element, isVerbatim || element.LocalName == "pre");
                dom.Append("</>");
            }
            else dom.Append((isVerbatim ? node.TextContent : WithoutLayout(node)).Replace("<", "&lt;", StringComparison.Ordinal));
        }
    }

    private static string WithoutLayout(INode node)
    {
        var text = LineEnds().Replace(node.TextContent, "\n");
        if (IsBlock(node.PreviousSibling ?? node.Parent)) text = text.TrimStart(' ', '\t', '\n');
        return IsBlock(node.NextSibling ?? node.Parent) ? text.TrimEnd(' ', '\t', '\n') : text;
    }

    private static bool IsBlock(INode? node) =>
        node is IElement element
        && (element.LocalName is "body" or "br" or "x-shown" or "x-header" || !HtmlTag.Named(element.LocalName).IsInline);

    [GeneratedRegex(@"[ \t]*\n[ \t\n]*")]
    private static partial Regex LineEnds();

    /// <summary>Shows all that it is given.</summary>
    public sealed class Shown : ComponentBase
    {
        [CascadingParameter] public ComponentContext Context { get; set; } = null!;

        [Parameter] public string? Title { get; set; }

        [Parameter] public string? Tone { get; set; }

        [Parameter] public string? Value { get; set; }

        [Parameter] public RenderFragment? Header { get; set; }

        [Parameter] public RenderFragment? ChildContent { get; set; }

        [Parameter(CaptureUnmatchedValues = true)] public IReadOnlyDictionary<string, object>? Others { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "x-shown");
            builder.AddAttribute(1, "data-call", $"{Context.Node.Name} {Title} {Tone} {Value}");
            builder.AddMultipleAttributes(2, Others);
            builder.OpenElement(3, "x-header");
            builder.AddContent(4, Header);
            builder.CloseElement();
            builder.AddContent(5, ChildContent);
            builder.CloseElement();
        }
    }
}
