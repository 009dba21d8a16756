using System.Reflection;
using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Tests;

public sealed class LayerTests
{
    private const string Top = "";

    /// <summary>From the bottom up, as docs/architecture.md draws them.</summary>
    private static readonly string[] Layers =
    [
        "Text", "Settings", "Tree", "Security", "Binding", "Values", "Parsing", "Writing", "Plugins", "Checking", "Documents", "Filling",
        "Rendering", "Features", Top,
    ];

    [Fact]
    public void Each_folder_is_a_layer() => Assert.Equal(Layers.Order(), Core.Types.Values.Select(type => type.Layer).Distinct().Order());

    [Fact]
    public void No_folder_uses_one_above_it() => AssertNone(UpwardUses(Layers));

    [Fact]
    public void An_upward_use_is_found() =>
        Assert.Contains(UpwardUses([.. Layers.Reverse()]), use => use is { From.Layer: "Rendering", To.Layer: "Tree" });

    [Fact]
    public void No_feature_uses_the_internals_of_another() => AssertNone(Core.OwnUses.Where(use =>
        use is { From.Feature: { } user, To: { Feature: { } owner, IsPublic: false } } && user != owner));

    /// <summary>docs/architecture.md says why these three cannot do with the public contract. The emoji's names are Markdig's.</summary>
    [Fact]
    public void Features_see_no_type_of_Markdig()
    {
        var users = Core.Uses.Where(use => use.To.StartsWith("Markdig.", StringComparison.Ordinal)).Select(use => use.From.Feature);

        Assert.Equal(["Attributes", "Emoji", "Mask"], users.OfType<string>().Distinct().Order());
    }

    [Fact]
    public void Internal_types_are_in_the_namespace_of_their_folder() => AssertNone(Core.Types.Values.Where(type =>
        !type.IsPublic && type.Namespace != string.Join('.', ["MarkdownBlazor", .. type.Folders])));

    [Fact]
    public void Public_types_are_in_one_namespace() => Assert.Equal(
        ["MarkdownBlazor", "Microsoft.Extensions.DependencyInjection"],
        typeof(MarkdownView).Assembly.ExportedTypes.Select(type => type.Namespace).Distinct().Order());

    [Fact]
    public void No_package_sees_the_internals() => Assert.Equal(
        ["Markdown.Blazor.Tests.Bunit"],
        typeof(MarkdownView).Assembly.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName));

    /// <summary>The public API hands the top's types to plugins and components, so any folder may name those.</summary>
    private static IEnumerable<(CoreType From, CoreType To)> UpwardUses(string[] layers) => Core.OwnUses.Where(use =>
        Array.IndexOf(layers, use.To.Layer) > Array.IndexOf(layers, use.From.Layer) && use.To is not { Layer: Top, IsPublic: true });

    private static void AssertNone<T>(IEnumerable<T> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));
}
