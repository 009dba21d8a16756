using System.Reflection;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.FluentUI.AspNetCore.Components;
using MudBlazor.Services;
using Radzen;

namespace MarkdownBlazor.Tests;

/// <summary>Registers each component of a library as it comes, and gives each of its string parameters active values.</summary>
public sealed class LibrarySweepTests : BunitContext
{
    private static readonly string[] Values =
    [
        "<img src=x onerror=go()>", "script", "javascript:go()", "x' onfocus='go()", "go()",
    ];

    private static readonly string[] Unmatched = ["id", "title"];

    public LibrarySweepTests()
    {
        JSInterop.Mode = JSRuntimeMode.Loose;
        Services.AddRadzenComponents().AddMudServices().AddFluentUIComponents();
    }

    [Theory]
    [InlineData(typeof(MudBlazor.MudAlert), 120)]
    [InlineData(typeof(Radzen.Blazor.RadzenLink), 300)]
    [InlineData(typeof(FluentLink), 70)]
    public void No_string_parameter_lets_script_through(Type known, int leastComponents)
    {
        var strict = new MarkdownOptions { Security = { Level = SecurityLevel.Strict } };
        var trusted = new MarkdownOptions { Security = { Level = SecurityLevel.Trusted } };
        var components = Components(known.Assembly).Where(type => Renders(type, strict)).ToList();

        Assert.InRange(components.Count, leastComponents, int.MaxValue);
        Assert.Empty(components.SelectMany(type => ActiveElements(type, strict).Select(active => $"{type.Name}: {active.OuterHtml}")));

        // The sweep can tell: where nothing is judged, it finds a way in.
        Assert.NotEmpty(ActiveElements(known, trusted));
    }

    private static IEnumerable<Type> Components(Assembly library) =>
        library.GetExportedTypes().Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IComponent))).Select(Closed).OfType<Type>();

    private static Type? Closed(Type type)
    {
        try
        {
            return type.IsGenericTypeDefinition ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(string))]) : type;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static bool IsActive(IElement element) =>
        (element.LocalName == "script" && element.TextContent.Contains("go("))
        || element.Attributes.Any(attribute => attribute.Name switch
        {
            "href" or "src" or "action" => attribute.Value.StartsWith("javascript:go", StringComparison.Ordinal),
            ['o', 'n', ..] => attribute.Value.StartsWith("go()", StringComparison.Ordinal),
            _ => false,
        });

    private static bool TakesText(PropertyInfo property) =>
        property.IsDefined(typeof(ParameterAttribute))
        && (property.PropertyType.IsAssignableFrom(typeof(string)) || property.PropertyType.IsAssignableFrom(typeof(string[])));

    /// <summary>Many need a parent or a service that is not here.</summary>
    private bool Renders(Type type, MarkdownOptions options) =>
        Page(type, "<Subject />", options) is { } page && page.QuerySelector(".md-error") is null;

    private IEnumerable<IElement> ActiveElements(Type type, MarkdownOptions options)
    {
        var names = type.GetProperties().Where(TakesText).Select(property => property.Name).Union(Unmatched);
        var calls = names.SelectMany(name => Values.Select(value => $"<Subject {name}=\"{value}\">go()</Subject>")).ToList();

        // One page is far quicker, unless a call brings it down.
        var whole = Page(type, string.Join("\n\n", calls), options);
        var pages = whole is not null ? [whole] : calls.Select(call => Page(type, call, options));
        return pages.OfType<IDocument>().SelectMany(page => page.All.Where(IsActive));
    }

    /// <summary>Null for a component that fails where no error boundary can catch it.</summary>
    private IDocument? Page(Type type, string source, MarkdownOptions options)
    {
        try
        {
            using var view = new LiveView(options, Services);
            view.With(nameof(MarkdownView.Components), new ComponentMap().Add("subject", type));
            return new HtmlParser().ParseDocument(view.Show(source).Html);
        }
        catch (Exception)
        {
            return null;
        }
    }
}
