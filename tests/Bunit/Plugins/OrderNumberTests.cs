using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Tests;

public class OrderNumberTests
{
    [Theory]
    [InlineData("encryption mask front-matter raw-html cjk-emphasis strikethrough inline-styles autolinks math tables task-lists "
        + "footnotes attributes")]
    [InlineData("shortcodes slots components alerts admonitions directives fallback images table-spans captions image-unwrap "
        + "code-meta line-breaks")]
    [InlineData("heading-ids source-lines permalinks heading-lines heading-offset")]
    [InlineData("external-links hints")]
    public void The_released_plugins_of_a_stage_keep_their_numbers(string released)
    {
        var builtIn = BuiltInPlugins.For(new());
        PluginOrder.Resolve(builtIn, new());

        var names = released.Split(' ');
        Assert.Equal(
            names.Select((_, index) => -290 + (10 * index)),
            names.Select(name => builtIn.Single(entry => entry.Plugin.Name == name).Plugin.Order));
    }

    [Fact]
    public void An_inserted_plugin_runs_at_its_place_and_moves_no_number()
    {
        BuiltIn[] builtIn = [On("first").Inserted(), On("a"), On("between").Inserted(), On("b")];
        var own = new PluginSet().Add(new StepPlugin("after-a") { Order = -290 }).Add(new StepPlugin("before-b") { Order = -281 });

        Assert.Equal(
            ["first -300", "a -290", "between -290", "after-a -290", "before-b -281", "b -280"],
            PluginOrder.Resolve(builtIn, own).Select(plugin => FormattableString.Invariant($"{plugin.Name} {plugin.Order}")));

        static BuiltIn On(string name) => new(new StepPlugin(name), isOn: true);
    }
}
