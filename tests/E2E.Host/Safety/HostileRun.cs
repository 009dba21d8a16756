using System.Collections.Concurrent;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Cases to show on one page, each in a view of its own.</summary>
public sealed record HostileRun(IReadOnlyList<HostileCase> Cases, SecurityLevel Level, HostMode Mode, Overrides Overrides = Overrides.None)
{
    private static readonly ConcurrentDictionary<string, HostileRun> Published = [];
    private static readonly string[] Elements = ["a", "img", "source", "p", "table", "td", "details", "h1"];

    /// <summary>Makes the run available to the host, which shares the tests' process, and returns the path of its page.</summary>
    public string Publish()
    {
        var id = Guid.NewGuid().ToString("N");
        Published[id] = this;
        return $"/hostile/{id}";
    }

    internal static HostileRun Find(string id) => Published[id];

    internal MarkdownOptions OptionsFor(HostileCase item)
    {
        var options = new MarkdownOptions();
        new ConfigurationBuilder().AddInMemoryCollection(item.Options).Build().Bind(options);
        (options.Security.Level, options.Security.AllowEventHandlers) = (Level, Level == SecurityLevel.Trusted);

        foreach (var name in item.Override.Append("echo")) options.Components.Add<Splat>(name);
        options.Components.Add<Addresses>("gauge").Add<Addresses>("photo").Add<Addresses>("card");
        if (Overrides == Overrides.Functions) options.Components.Add("echo", LookUp);
        foreach (var name in Elements)
        {
            if (Overrides == Overrides.Components) options.Components.Add<Splat>(name);
            if (Overrides == Overrides.Functions) options.Components.Add(name, CopyAll);
        }
        return options;
    }

    private static RenderFragment CopyAll(ComponentContext context) => context.Node is ElementNode element
        ? Splat.Element(
            element.Name, context.Attributes.Select(pair => KeyValuePair.Create(pair.Key, (object)pair.Value)), context.Children)
        : LookUp(context);

    private static RenderFragment LookUp(ComponentContext context) => Splat.LinkAndImage(
        from name in (string[])["href", "src", "srcset", "style", "class"]
        where context.Attributes.ContainsKey(name)
        select KeyValuePair.Create(name, (object)context.Attributes[name]),
        context.Children);
}

/// <summary>What renders the elements that can do most harm.</summary>
public enum Overrides
{
    None,
    Components,
    Functions,
}
