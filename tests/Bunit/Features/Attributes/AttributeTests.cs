using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

public sealed class AttributeTests
{
    [Fact]
    public void An_override_gets_its_parameters_whatever_the_scope()
    {
        var options = Settings.Bind("Attributes:Scope=Global");
        options.Components.Add<Counted>("em");

        Assert.Equal("42", FeaturePage.Of("*a*{max-count=41}", options).TextContent);
    }

    [Fact]
    public void A_name_out_of_scope_is_reported_at_its_element() =>
        Assert.StartsWith("(3,5): warning MB025", Assert.Single(FeaturePage.Parse("a\n\nSee *b*{mood=calm}").Diagnostics).ToString());

    [Theory]
    [InlineData("Attributes:Elements:0=paragraph")]
    [InlineData("Attributes:Extend:img:0=quality")]
    public void An_unknown_kind_throws(string setting) =>
        Assert.Contains("The kinds are", Assert.Throws<ArgumentException>(() => FeaturePage.Parse("a", setting)).Message);

    internal sealed class Counted : ComponentBase
    {
        [Parameter]
        public int MaxCount { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, MaxCount + 1);
    }
}
