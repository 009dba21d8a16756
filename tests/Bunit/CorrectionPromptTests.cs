using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public sealed class CorrectionPromptTests : ViewContext
{
    public CorrectionPromptTests()
    {
        Options.Preset = MarkdownPreset.Chat;
        Options.Components.Add<NeedsName>();
    }

    [Fact]
    public void The_message_quotes_the_call_and_lists_its_mistakes() => Assert.Equal(
        """
        A component call in your answer has a mistake. Write that call again, corrected.

        Line 3: <NeedsName nme="Ada" />
        - 'NeedsName' has no parameter 'nme'. Did you mean 'Name'?
        - 'NeedsName' needs the parameter 'Name'.

        """,
        Parse("![a](https://other.example/a.png)\n\nHello <NeedsName nme=\"Ada\" />").ToCorrectionPrompt());

    [Fact]
    public void There_is_no_message_without_a_mistake_in_a_call() =>
        Assert.Null(Parse("![a](https://other.example/a.png) <NeedsName name=\"Ada\" />").ToCorrectionPrompt());

    [Fact]
    public void One_call_can_be_chosen_and_a_secret_is_not_quoted()
    {
        Options.Mask.Enabled = true;
        var tree = Parse("::needs-nam\n\n<NeedsName /> ::hunter2::");

        var message = tree.ToCorrectionPrompt(tree.Diagnostics.Where(diagnostic => diagnostic.Position.Line == 3));

        Assert.Contains("Line 3: <NeedsName /> #######\n", message, StringComparison.Ordinal);
        Assert.DoesNotContain("Line 1", message, StringComparison.Ordinal);
        Assert.Contains("Line 1: ::needs-nam\n", tree.ToCorrectionPrompt(), StringComparison.Ordinal);
    }
}
