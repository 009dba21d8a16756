using Bunit;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering.Islands;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests;

public sealed class IslandTests : IDisposable
{
    private readonly RecordedLog _log = new();

    public void Dispose() => _log.Dispose();

    [Fact]
    public async Task An_endpoint_starts_a_component_that_declares_its_mode()
    {
        var html = await ServeAsync("<Declaring>**child**</Declaring>", hasServerMode: true);

        Assert.Contains("<!--Blazor:{\"type\":\"server\"", html);
        Assert.Contains("<strong>child</strong>", html.Unmarked());
        Assert.Empty(_log.Entries);
    }

    [Fact]
    public async Task A_mode_that_the_app_lacks_gives_static_output()
    {
        var html = await ServeAsync("Text.\n\n<Declaring>**child**</Declaring>", hasServerMode: false);

        Assert.DoesNotContain("\"type\":\"server\"", html);
        Assert.Contains("<strong>child</strong>", html.Unmarked());
        Assert.StartsWith("(3,1): MB050: 'Declaring'", Assert.Single(_log.Entries).Message);
    }

    [Fact]
    public async Task An_island_that_applies_the_policy_does_not_leave_options_that_are_not_registered()
    {
        var strict = new MarkdownOptions
        {
            Security = { Level = SecurityLevel.Strict },
            Components = { { "Declaring", typeof(Declaring) } },
        };

        var html = await ServeAsync("<Declaring>child</Declaring>", hasServerMode: true, strict);

        Assert.DoesNotContain("\"type\":\"server\"", html);
        Assert.Contains("Use a Profile", Assert.Single(_log.Entries).Message);
    }

    [Fact]
    public void Outside_a_request_a_component_that_declares_its_mode_renders_in_place()
    {
        var services = new ServiceCollection().AddMarkdownBlazor(options => options.Components.Add("mark", call => call.Children, mark =>
            mark.RenderMode = RenderMode.InteractiveServer));
        services.AddScoped<IComponentPrerenderer>(_ => throw new NotSupportedException());
        using var root = services.BuildServiceProvider(validateScopes: true);
        using var view = new LiveView(null, root);

        Assert.Equal("<div class=\"md-view\"><p>a b</p></div>", view.Show("a :mark[b]").Html.Unmarked());
    }

    [Fact]
    public void Under_bUnit_a_component_that_declares_its_mode_renders_in_place_and_keeps_its_instance()
    {
        using var context = new BunitContext();
        context.Services.AddMarkdownBlazor(options => options.Components.Add<Declaring>());
        var view = context.Render<MarkdownView>(parameters => parameters.Add(p => p.Source, "<Declaring>one</Declaring>"));
        var instance = view.FindComponent<Declaring>().Instance;

        view.Render(parameters => parameters.Add(p => p.Source, "\n<Declaring>two</Declaring>"));

        Assert.Same(instance, view.FindComponent<Declaring>().Instance);
        Assert.Equal("Fallback at (2,1): two", view.Find("aside").TextContent);
    }

    [Theory]
    [InlineData("missing", SecurityLevel.Safe, true, "options")]
    [InlineData("", SecurityLevel.Strict, true, "options")]
    [InlineData("", SecurityLevel.Safe, false, "Register it")]
    public void An_island_that_arrives_without_its_options_or_its_type_shows_its_children(
        string profile, SecurityLevel level, bool hasType, string advice)
    {
        var registration = hasType ? Carry(_ => { }) : Carry(_ => { }) with { TypeName = "Gone, Nowhere" };

        var markup = Arrive(new(
            new ComponentNode("Declaring") { Children = [new TextNode("child")] }, new(4, 2), profile, level, "", null, [registration]));

        Assert.Equal("child", markup);
        Assert.StartsWith("(4,2): MB050", Assert.Single(_log.Entries).Message);
        Assert.Contains(advice, Assert.Single(_log.Entries).Message);
    }

    [Fact]
    public void A_carried_registration_still_limits_what_authors_set()
    {
        var call = new ComponentNode("Declaring") { Attributes = [new("Title", "Given")], Children = [new TextNode("x")] };

        string Show(Action<ComponentOptions> configure) => Arrive(new(call, new(1, 1), null, null, "", null, [Carry(configure)]));

        Assert.Equal("<aside>Given at (1,1): x</aside>", Show(options => options.AllowOnly("Title")));
        Assert.Equal("<aside>Fallback at (1,1): x</aside>", Show(options => options.AllowOnly()));
        Assert.Equal("<aside>Fixed at (1,1): x</aside>", Show(options => options.Set("Title", "Fixed")));
    }

    [Fact]
    public void A_guard_that_cannot_start_shows_nothing()
    {
        var call = new ComponentNode("Declaring") { IsGuard = true, Children = [new TextNode("child")] };
        var guard = Carry(options => options.GuardsChildren = true);

        string Show(CarriedRegistration registration) => Arrive(new(call, new(1, 1), null, null, "", null, [registration]));

        Assert.Contains("child", Show(guard));
        Assert.Equal("", Show(guard with { TypeName = "Gone, Nowhere" }));
        Assert.Equal("", Show(Carry(_ => { })));
        Assert.Equal(2, _log.Entries.Count(entry => entry.Message.Contains("MB026")));
    }

    private static CarriedRegistration Carry(Action<ComponentOptions> configure) =>
        CarriedRegistration.Describe(new("Declaring", ComponentSchema.Of(typeof(Declaring)), null, configure), isShared: false, [])!;

    private string Arrive(IslandParcel parcel)
    {
        using var context = new BunitContext();
        context.Services.AddLogging(logging => logging.AddProvider(_log));
        return context.Render<Island>(parameters => parameters.Add(p => p.Parcel, parcel.Encode())).Markup;
    }

    private async Task<string> ServeAsync(string source, bool hasServerMode, MarkdownOptions? options = null)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders().AddProvider(_log);
        builder.Services.AddMarkdownBlazor(options => options.Components.Add<Declaring>())
            .AddDataProtection()
            .UseEphemeralDataProtectionProvider();
        var components = builder.Services.AddRazorComponents();
        if (hasServerMode) components.AddInteractiveServerComponents();
        await using var app = builder.Build();
        await using var scope = app.Services.CreateAsyncScope();
        using var body = new MemoryStream();
        var request = new DefaultHttpContext
        {
            RequestServices = scope.ServiceProvider,
            Request = { Scheme = "http", Host = new("localhost") },
            Response = { Body = body },
        };

        await new RazorComponentResult<MarkdownView>(new Dictionary<string, object?> { ["Source"] = source, ["Options"] = options })
            .ExecuteAsync(request);
        return System.Text.Encoding.UTF8.GetString(body.ToArray());
    }

    [ServerMode]
    private sealed class Declaring : ComponentBase
    {
        [Parameter]
        public string Title { get; set; } = "Fallback";

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        [CascadingParameter]
        private ComponentContext Context { get; set; } = null!;

        [Inject]
        private NavigationManager Navigation { get; set; } = null!;

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            Assert.NotNull(Navigation);
            builder.OpenElement(0, "aside");
            builder.AddContent(1, $"{Title} at {Context.Position}: ");
            builder.AddContent(2, ChildContent);
            builder.CloseElement();
        }
    }

    [AttributeUsage(System.AttributeTargets.Class)]
    private sealed class ServerModeAttribute : RenderModeAttribute
    {
        public override IComponentRenderMode Mode => RenderMode.InteractiveServer;
    }
}
