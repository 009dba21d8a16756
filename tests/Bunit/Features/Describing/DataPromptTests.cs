using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Tests;

public sealed class DataPromptTests
{
    [Fact]
    public void The_prompt_lists_the_actions_and_the_shape_of_the_data_and_no_value()
    {
        var data = DataPage.Json("{'orders':[{'price':4711,'note':null},{'note':'SECRET','due':'2031-05-06'}],'seen':{'a@SECRET.org':1}}");
        data["user"] = new ValueTests.User("SECRET", "SECRET");
        data["cart"] = new List<ValueTests.Order>();
        var components = new ComponentMap().Add<SampleComponents.Field>();
        var actions = new MarkdownActions { { "save", "Saves the\norder.", _ => { } } };

        // begin-snippet: describing-data
        string prompt = components.ToPrompt(data, actions);
        // end-snippet

        string[] expected =
        [
            "- Attribute `bind-Value`: a name of your choice for what the reader enters, which `{$state.name}` shows.",
            "- Attribute `OnPress`: the name of an action.",
            "- `$orders`: a list.", "- `$orders[0].price`: a number.", "- `$orders[0].note`: text.", "- `$orders[0].due`: a date.",
            "- `$user.Name`: text.", "- `$cart[0].UnitPrice`: a number.", "- `save`: Saves the order.",
        ];
        Assert.Empty(expected.Except(prompt.Split('\n')));
        Assert.All(["SECRET", "4711", "2031", "Password", "ValueChanged"], hidden => Assert.DoesNotContain(hidden, prompt));
        Assert.DoesNotContain("bind-", components.ToPrompt());
    }
}
