using Bunit;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.Extensions.DependencyInjection;
using Field = MarkdownBlazor.Tests.SampleComponents.Field;

namespace MarkdownBlazor.Tests.Samples.Guide;

/// <summary>Runs the samples of the pages about data and actions on those pages' own Markdown.</summary>
public sealed class DataGuideTests : BunitContext
{
    [Fact]
    public void The_invoice_shows_its_values()
    {
        var page = Render<InvoicePage>(parameters => parameters.Add(p => p.Text, MarkdownOf("docs/data.md")));
        Assert.Equal("/users/7/invoices", page.Find("a").GetAttribute("href"));
        Assert.Contains("Ask an admin.", page.Markup);
        Assert.Equal(["Tent", "Stove"], page.FindAll("td:first-child").Select(cell => cell.TextContent));
    }

    [Fact]
    public async Task The_booking_reaches_its_handler()
    {
        Services.AddMarkdownBlazor(options => options.Components
            .Add<InputNumber<int>>()
            .Add<Field>("Button", button => button.Rename("on-click", nameof(Field.OnPress))));
        var page = Render<BookingPage>(parameters => parameters.Add(p => p.Text, MarkdownOf("docs/actions.md")));

        page.Find("input").Change("5");
        await page.InvokeAsync(() => page.FindComponent<Field>().Instance.OnPress.InvokeAsync());
        Assert.Contains("A table for 5.", page.Markup);
        Assert.Equal("5 in the garden", page.Find("[role=status]").TextContent);
    }

    [Fact]
    public void One_tree_serves_many_mails()
    {
        // begin-snippet: data-mail
        var template = new MarkdownProcessor().Parse("Dear {$name},");
        var html = template.Bind(new Dictionary<string, object?> { ["name"] = "Ada" }).ToHtml();
        // end-snippet
        Assert.Equal("<p>Dear Ada,</p>\n", html);
    }

    private static string MarkdownOf(string page) => new ManualPage(page).Fences.First(fence => fence.Language == "md").Code;
}
