using Bunit;
using Microsoft.AspNetCore.Components.Forms;
using Field = MarkdownBlazor.Tests.SampleComponents.Field;

namespace MarkdownBlazor.Tests;

public sealed class ActionTests : ViewContext
{
    private readonly List<ActionCall> _calls = [];

    public ActionTests() => Options.WithSamples().Components.Add<InputText>().Add<InputNumber<int>>();

    private MarkdownActions Actions => new()
    {
        { "save-order", "Saves.", _calls.Add },
        { "fail", "Throws.", (Action<ActionCall>)(_ => throw new InvalidOperationException("internal detail")) },
    };

    [Fact]
    public void The_text_follows_what_is_typed_and_the_app_gets_the_state()
    {
        IReadOnlyDictionary<string, object?>? state = null;
        var view = Show(
            "For {$state.guests}, {$state.name??nobody}.\n\n"
                + "<InputNumber @bind-Value=\"guests\" value=\"2\" /> <InputText bind-value=\"name\" />",
            view => view.Add(v => v.StateChanged, changed => state = changed));
        Assert.Equal("For 2, nobody.", view.Find("p").TextContent);

        view.FindAll("input")[1].Change("<b>Ada</b>");
        Assert.Equal("For 2, <b>Ada</b>.", view.Find("p").TextContent);
        Assert.Equal("<b>Ada</b>", view.FindComponent<InputText>().Instance.Value);
        Assert.Equal((2, "<b>Ada</b>"), (state!["guests"], state["name"]));
    }

    [Fact]
    public async Task The_apps_state_has_the_last_word_once_it_has_answered()
    {
        var given = new Dictionary<string, object?> { ["n"] = "4" };
        var view = Show("<Field bind-value=n value=1 />", view => view.Add(v => v.State, given).Add(v => v.StateChanged, _ => { }));
        var field = view.FindComponent<Field>().Instance;
        Assert.Equal(4, field.Value);

        await view.InvokeAsync(() => field.ValueChanged.InvokeAsync(99));
        Assert.Equal(99, field.Value);
        view.Render(parameters => parameters.Add(v => v.State, given));
        Assert.Equal(4, field.Value);
    }

    [Fact]
    public void Typed_input_survives_the_rest_of_a_stream()
    {
        const string Start = ":::if[$on]\n<InputText bind-value=\"name\" value=\"x\" />\n\n";
        const string Rest = "Hello {$state.name}\n::else\nNo\n:::\n\n# End";
        var view = Show(Start, view => view.Add(v => v.Streaming, true).Add(v => v.Data, DataPage.Json("{'on':true}")));
        var input = view.FindComponent<InputText>().Instance;
        view.Find("input").Change("Ada");

        for (var end = 1; end <= Rest.Length; end++) view.Edit(Start + Rest[..end]);
        view.Render(parameters => parameters.Add(v => v.Streaming, false));
        Assert.Same(input, view.FindComponent<InputText>().Instance);
        Assert.Equal(("Ada", "Hello Ada"), (input.Value, view.Find("p").TextContent));
    }

    [Fact]
    public async Task A_handler_gets_the_name_the_arguments_the_label_the_value_and_the_state()
    {
        var view = Show(
            "<Field bind-value=n value-changed=saveorder action-order-id=\"{$id}\">Save *it*</Field>",
            view => view.Add(v => v.Actions, Actions).Add(v => v.Data, DataPage.Json("{'id':7}")));
        await view.InvokeAsync(() => view.FindComponent<Field>().Instance.ValueChanged.InvokeAsync(5));

        var call = Assert.Single(_calls);
        Assert.Equal(("save-order", "7", "Save it", 5, 5), (call.Name, call.Arguments["orderId"], call.Label, call.Value, call.State["n"]));
        Assert.Empty(Log.Entries);
    }

    [Fact]
    public void Only_a_finished_call_gets_an_action_and_only_one_that_is_offered()
    {
        var view = Show("<Field on-press=save-order>Sa", view => view.Add(v => v.Actions, Actions).Add(v => v.Streaming, true));
        Assert.False(view.FindComponent<Field>().Instance.OnPress.HasDelegate);

        view.Edit("<Field on-press=save-order>Save</Field> <Field on-press=safe-order />");
        view.Render(parameters => parameters.Add(v => v.Streaming, false));
        Assert.Equal([true, false], view.FindComponents<Field>().Select(field => field.Instance.OnPress.HasDelegate));
        Assert.Contains("Did you mean 'save-order'?", Assert.Single(Log.Entries).Message);

        view.Render(parameters => parameters.Add(v => v.Actions, null));
        Assert.False(view.FindComponent<Field>().Instance.OnPress.HasDelegate);
    }

    [Fact]
    public async Task A_handler_that_throws_is_contained()
    {
        var view = Show("<Field on-press=fail />\n\nThe rest", view => view.Add(v => v.Actions, Actions));
        await view.InvokeAsync(() => view.FindComponent<Field>().Instance.OnPress.InvokeAsync());

        Assert.Equal("This part could not be shown.", view.Find(".md-error").TextContent);
        Assert.Contains("The rest", view.Markup);
        Assert.Equal("internal detail", Assert.Single(Log.Entries).Exception!.Message);
    }

    [Theory]
    [InlineData("<Field bind-on-press=x />", "MB057")]
    [InlineData("<Field bind-value />", "MB057")]
    [InlineData("<Field on-press=\"go()\" />", "MB017")]
    [InlineData("<Field bind-value=x valeu=1 />", "MB013")]
    public void A_mistake_is_reported_without_data(string source, string code) => Assert.Equal(code, CodesOf(source));

    [Fact]
    public void With_a_key_components_follow_their_items()
    {
        const string Source = ":::each[$list]{key=id}\n| a |\n|---|\n| <Field value=\"{$item.id}\" /> |\n:::";
        var view = Show(Source, view => view.Add(v => v.Data, DataPage.Json("{'list':[{'id':1},{'id':2},{'id':3}]}")));
        var before = view.FindComponents<Field>().Select(field => field.Instance).ToList();

        view.Render(parameters => parameters.Add(v => v.Data, DataPage.Json("{'list':[{'id':3},{'id':1},{'id':2}]}")));
        Assert.Equal([before[2], before[0], before[1]], view.FindComponents<Field>().Select(field => field.Instance));
        Assert.Equal([1, 2, 3], before.Select(field => field.Value));
    }
}
