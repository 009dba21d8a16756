using Bunit;

namespace MarkdownBlazor.Tests;

public sealed class ConversationTests : ViewContext
{
    [Fact]
    public void A_finished_answer_renders_again_only_for_a_change()
    {
        var view = Show("Twice a day [1].", view => view.Add(v => v.Citations, [new Citation("Tides")]).AddUnmatched("class", "old"));
        var renders = view.RenderCount;

        view.Render(parameters => parameters.Add(v => v.Citations, [new Citation("Tides")]).AddUnmatched("class", "old"));
        Assert.Equal(renders, view.RenderCount);

        view.Render(parameters => parameters.AddUnmatched("class", "new"));
        Assert.Equal("md-view new", view.Root().ClassName);
    }
}
