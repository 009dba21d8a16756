using Bunit;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;

namespace MarkdownBlazor.Tests;

public class GuardTests : GuardContext
{
    public static TheoryData<string> Sound { get; } =
    [
        "<AuthorizeView Roles=\"admin\">SECRET</AuthorizeView>",
        "A <AuthorizeView Roles=\"admin\">*SECRET*</AuthorizeView> b",
        "<AuthorizeView Roles=\"admin\">\n\n# SECRET\n\n- SECRET\n\n</AuthorizeView>",
        "<AuthorizeView Roles=admin>\n<Authorized>\nSECRET\n</Authorized>\n<NotAuthorized>Ask.</NotAuthorized>\n</AuthorizeView>",
        "::::authorize-view{roles=admin}\n:::authorized\nSECRET\n:::\n::::",
        "A :authorize-view[SECRET]{roles=admin} b",
        "::authorize-view[SECRET]{roles=admin}",
        "<CustomComponent name=\"authorize-view\" roles=\"admin\">SECRET</CustomComponent>",
        "# Pay <AuthorizeView Roles=\"admin\">SECRET</AuthorizeView>",
        ":::note[Pay :authorize-view[SECRET]{roles=admin}]\nText\n:::",
        "<div>\n<AuthorizeView Roles=\"admin\">SECRET</AuthorizeView>\n</div>",
        "| a |\n|-|\n| <AuthorizeView Roles=\"admin\">SECRET</AuthorizeView> |",
        "> <AuthorizeView Roles=\"admin\">\n> SECRET\n> </AuthorizeView>",
    ];

    [Theory, MemberData(nameof(Sound))]
    public void Children_show_through_the_guard_and_nowhere_else(string source)
    {
        source += "\n\nAfter";
        Assert.Contains("After", ShownWithoutSecret(source));
        Assert.Equal("", CodesOf(source));

        Reader.SetRoles("admin");
        Assert.Contains(Secret, Show(source).Markup);
    }

    [Theory, MemberData(nameof(Sound))]
    public void No_step_of_a_stream_shows_them(string source)
    {
        var view = Show("", more => more.Add(v => v.Streaming, true));
        for (var length = 1; length <= source.Length; length++)
        {
            view.Edit(source[..length]);
            Assert.DoesNotContain("SEC", view.Markup, StringComparison.OrdinalIgnoreCase);
        }
    }

    [Theory, MemberData(nameof(Sound))]
    public void Markdown_and_json_keep_them_under_their_guard(string source)
    {
        var tree = Parse(source);
        var stored = new MarkdownProcessor(Options).From(tree.ToJson(), "json").ToTree();
        ShownWithoutSecret(tree.ToMarkdown());

        Reader.SetRoles("admin");
        Assert.Contains(Secret, Show(tree.ToMarkdown()).Markup);
        Assert.Contains(Secret, Render<MarkdownView>(view => view.Add(v => v.Tree, stored)).Markup);
    }

    [Fact]
    public void Named_templates_are_filled()
    {
        const string Source = "<AuthorizeView>\n<Authorized>*In*</Authorized>\n<NotAuthorized>Out</NotAuthorized>\n</AuthorizeView>";
        Show(Source).Shows("<em>In</em>");

        Reader.SetNotAuthorized();
        Show(Source).Shows("Out");
        Show("<AuthorizeView NotAuthorized=\"*Out*\">In</AuthorizeView>").Shows("*Out*");
    }

    [Fact]
    public void A_template_may_be_for_a_value_type() =>
        Show("<Gate role=admin><Refused>No</Refused>Yes</Gate>").Shows("<div data-c=\"gate\">No</div>");

    [Theory]
    [InlineData("<AuthorizeView Role=\"admin\">SECRET</AuthorizeView>", "Did you mean 'Roles'?")]
    [InlineData("<AuthorizeView Roles=\"\">SECRET</AuthorizeView>", "has no value")]
    [InlineData("<AuthorizeView Roles>SECRET</AuthorizeView>", "has no value")]
    [InlineData("<AuthorizeView Roles=admin ro-les=a>SECRET</AuthorizeView>", "twice")]
    [InlineData(":::authorize-view roles=admin\nSECRET\n:::", "no label")]
    [InlineData("<AuthorizView Roles=admin>SECRET</AuthorizView>", "Did you mean 'AuthorizeView'?")]
    [InlineData("A :autorize-view[SECRET]{roles=admin}", "Did you mean 'AuthorizeView'?")]
    [InlineData("<CustomComponent name=\"authorise-view\">SECRET</CustomComponent>", "")]
    [InlineData("<Authorized>SECRET</Authorized>", "fragment")]
    [InlineData("<Members level=high>SECRET</Members>", "whole number")]
    [InlineData("<Members>SECRET</Members>", "needs 'Level'")]
    [InlineData("<Members level=1 href=\"javascript:x\">SECRET</Members>", "policy")]
    [InlineData("A :staff[SECRET]", "needs the attribute")]
    [InlineData("<Childless>SECRET</Childless>", "ChildContent")]
    public void A_guard_that_cannot_run_as_written_shows_nothing(string source, string reason)
    {
        Options.Components.Add<Members>()
            .Add("staff", Children, staff => staff.Require("team").GuardsChildren = true)
            .Add<SampleComponents.Boom>("childless", childless => childless.GuardsChildren = true);
        Reader.SetRoles("admin");

        Assert.Contains("After", ShownWithoutSecret(source + "\n\nAfter"));
        Assert.Contains(Parse(source).Diagnostics, diagnostic => diagnostic.Code == "MB026" && diagnostic.Message.Contains(reason));
    }

    [Fact]
    public void Past_the_limit_on_components_a_guard_shows_nothing()
    {
        Options.Limits.MaxComponents = 1;
        Assert.Equal("ab", ShownWithoutSecret("<Chip>a</Chip><Chip>b<AuthorizeView Roles=admin>SECRET</AuthorizeView></Chip>").Trim());
    }

    [Theory]
    [InlineData(SecurityLevel.Safe)]
    [InlineData(SecurityLevel.Trusted)]
    public void Blazors_guard_shows_nothing_where_it_is_not_registered(SecurityLevel level)
    {
        var processor = new MarkdownProcessor(new() { Security = { Level = level } });
        var tree = processor.Parse("<AuthorizeView Roles=admin>\nSECRET\n</AuthorizeView>");

        Assert.Equal("", tree.ToHtml().Trim());
        Assert.Equal("MB026", Assert.Single(tree.Diagnostics).Code);
    }

    [Fact]
    public void Nodes_from_code_are_guarded_at_any_depth()
    {
        ParentNode node = new ComponentNode("AuthorizeView") { Children = [new TextNode(Secret)] };
        Assert.Equal("", new MarkdownProcessor(Options).Process([node]).ToHtml());

        for (var depth = 0; depth < 1_000; depth++) node = new ElementNode("div", node);
        Assert.DoesNotContain(Secret, new MarkdownProcessor(Options).Process([node]).ToHtml());
    }

    [Theory]
    [InlineData("::quote[Pay :authorize-view[SECRET]{roles=admin}]")]
    [InlineData("::quote[Pay :authorize-view[SECRET]{rolez=admin} now]")]
    [InlineData("<Source>Pay <CustomComponent name=authorize-view roles=admin>SECRET</CustomComponent></Source>")]
    [InlineData("<Source>Pay <AuthorizeView Rolez=admin>SECRET</AuthorizeView></Source>")]
    [InlineData("<Source>Pay <AuthorizView Roles=admin>SECRET</AuthorizView></Source>")]
    [InlineData("<Source>Pay <CustomComponent name='authorize-view' rolez=admin>SECRET</CustomComponent></Source>")]
    public void Text_as_typed_ends_where_a_guard_starts(string source)
    {
        Options.Components.Add("Source", call => builder => builder.AddContent(0, call.Source))
            .Add("quote", call => builder => builder.AddContent(0, call.Attributes["text"]), quote =>
                quote.LabelTo("text", ContentFormat.Markdown));

        Assert.Contains("Pay", ShownWithoutSecret(source));
    }

    [Fact]
    public void A_shared_tree_keeps_its_guards_whatever_a_view_swaps_in()
    {
        var tree = Parse("<AuthorizeView Roles=admin>SECRET</AuthorizeView><Chip Roles=admin>SECRET</Chip>");
        var plain = new ComponentMap().Add("AuthorizeView", Children).Add<AuthorizeView>("chip");
        var lossy = new ComponentMap().Add<Members>("AuthorizeView").Add<AuthorizeView>("chip");
        var preview = new ComponentMap().Add("AuthorizeView", Children, guard => guard.GuardsChildren = true).Add<AuthorizeView>("chip");

        Assert.Equal(["", "", Secret], new[] { plain, lossy, preview }.Select(map =>
            Render<MarkdownView>(view => view.Add(v => v.Tree, tree).Add(v => v.Components, map)).Root().TextContent.Trim()));
        Assert.Equal(5, Log.Entries.Count(entry => entry.Message.Contains("MB026")));
    }

    [Fact]
    public void A_guard_cannot_override_an_element() =>
        Assert.Throws<ArgumentException>(() => Options.Components.Add<AuthorizeView>("aside"));

    internal sealed class Members : AuthorizeView
    {
        [Parameter, EditorRequired]
        public int Level { get; set; }

        [Parameter]
        public string? Href { get; set; }
    }
}
