using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

public class InnerCallTests : ViewContext
{
    public InnerCallTests() => Options.Components.Add<Pages>().Add<Page>().Add<InfoPanel>();

    [Theory]
    [InlineData("<Pages>\n<Page Number=0>one</Page>\n<Page Number=1>two</Page>\n</Pages>")]
    [InlineData("<Pages>\n<InfoPanel>\n\n> <Page Number=0>one</Page> <Page Number=1>two</Page>\n\n</InfoPanel>\n</Pages>")]
    public void A_call_renders_again_with_the_component_around_it_as_in_Razor(string source)
    {
        var view = Show(source);
        Assert.Equal("one", view.Find("output").TextContent);

        view.Find("button.next").Click();

        Assert.Equal("two", Assert.Single(view.FindAll("output")).TextContent);
    }

    [Fact]
    public void A_change_of_the_text_renders_only_the_calls_that_it_concerns()
    {
        const string Start = "<Pages>\n\n<Page Number=0>one</Page>\n\nmore";
        var view = Show($"{Start}\n\n</Pages>");
        var renders = view.FindComponent<Page>().RenderCount;

        view.Edit($"{Start} and more\n\n</Pages>");

        Assert.Equal(renders, view.FindComponent<Page>().RenderCount);
    }

    /// <summary>As in MudBlazor's tabs, the value is fixed, so nothing but a new render tells a page that its turn has come.</summary>
    private sealed class Pages : ComponentBase
    {
        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        public int Current { get; private set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "button");
            builder.AddAttribute(1, "class", "next");
            builder.AddAttribute(2, "onclick", EventCallback.Factory.Create(this, () => Current++));
            builder.CloseElement();
            builder.OpenComponent<CascadingValue<Pages>>(3);
            builder.AddComponentParameter(4, "Value", this);
            builder.AddComponentParameter(5, "IsFixed", true);
            builder.AddComponentParameter(6, "ChildContent", ChildContent);
            builder.CloseComponent();
        }
    }

    private sealed class Page : ComponentBase
    {
        [Parameter]
        public int Number { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        [CascadingParameter]
        private Pages Parent { get; set; } = null!;

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            if (Parent.Current != Number) return;
            builder.OpenElement(0, "output");
            builder.AddContent(1, ChildContent);
            builder.CloseElement();
        }
    }
}
