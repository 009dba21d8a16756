using System.Dynamic;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components;
using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed partial class ValueTests
{
    private static readonly Dictionary<string, object?> Data =
        Json("{'n':3,'s':'a b','no':false,'dots':'..','empty':'','bad':'javascript:go()','u':{'name':'Ada'},'q':'x\\u0022,\\u0022y'}");

    internal interface IPublicUser
    {
        string Name { get; }
    }

    [Theory]
    [InlineData("{$U.NAME}", "Ada")]
    [InlineData("${$n} or ${$n}", "$3 or $3")]
    [InlineData("$5 for {$u.name}, {$n}$ each", "$5 for Ada, 3$ each")]
    [InlineData("$$\nx^2 + {$n}\n$$", "x^2 + {$n}")]
    [InlineData("<div>\n{$u.name}\n</div>", "Ada")]
    [InlineData("<b>\\{$n}</b> <code>{$n}</code>", "{$n} {$n}")]
    [InlineData("![{$u.name}](/a.png)", "Ada")]
    [InlineData("{$page} {$state} {$} {$n } {$1}", "{$page} {$state} {$} {$n } {$1}")]
    [InlineData("a{$page.title??}b", "ab")]
    [InlineData(":::note[Hi {$u.name}]\nx\n:::", "Hi Ada\n\nx")]
    public void A_placeholder_is_read_where_text_is(string source, string text) => Assert.Equal(text, Words(source, Data));

    [Theory]
    [InlineData("{$u}", "MB052")]
    [InlineData("{$n:Q}", "MB052")]
    [InlineData("{$n:D999999999}", "MB052")]
    [InlineData("{$u.nick}", "MB051")]
    public void What_has_no_text_shows_nothing_and_is_reported(string source, string code)
    {
        var tree = Parse(source).Bind(Data);
        Assert.Equal(("", code), (tree.ToPlainText(), Codes(tree)));
    }

    [Theory]
    [InlineData("[a](/users/{$dots}/x)")]
    [InlineData("[a](/{$empty}/evil.example)")]
    [InlineData("[a]({$bad})")]
    [InlineData("<a onclick=\"go('{$s}')\">a</a>")]
    public void Even_a_trusted_author_gets_no_value_that_changes_a_route_or_runs(string source)
    {
        var tree = Parse(source, Options("Security:Level=Trusted", "Security:AllowEventHandlers=true")).Bind(Data);
        Assert.Equal("MB054", Codes(tree));
        Assert.Null(Dom.Parse(tree.ToHtml()).QuerySelector("[href], [onclick]"));
    }

    [Fact]
    public void Values_come_from_dictionaries_lists_json_and_objects()
    {
        dynamic bag = new ExpandoObject();
        bag.Size = 2;
        var data = new Dictionary<string, object?>
        {
            ["map"] = new Dictionary<string, int> { ["One"] = 1 },
            ["bag"] = bag,
            ["node"] = JsonNode.Parse("""{ "list": [3, "four"] }"""),
            ["user"] = new User("Ada", "secret"),
            ["lazy"] = Enumerable.Range(5, 2).Select(number => number),
            ["day"] = DayOfWeek.Friday,
        };
        var source = "{$map.one} {$bag.size} {$node.list} {$user.name} {$lazy[1]} {$lazy.count} {$day}";
        Assert.Equal("1 2 3, four Ada 6 2 Friday", Words(source, data));
    }

    [Fact]
    public void An_object_shows_what_its_json_would_and_a_getter_that_throws_is_reported_without_its_words()
    {
        var (ada, bo) = (new User("Ada", "secret"), new User("Bo", "secret"));
        var data = new Dictionary<string, object?> { ["user"] = ada, ["all"] = new List<IPublicUser> { bo } };
        var tree = Parse("{$user.password}{$user.broken}{$user.toString}{$all[0].email}{$all[0].name}").Bind(data);
        Assert.Equal(("Bo", "MB051 MB052 MB051 MB051"), (tree.ToPlainText(), Codes(tree)));
        Assert.DoesNotContain("secret", string.Concat(tree.Diagnostics));
    }

    [Fact]
    public void A_json_context_decides_the_names()
    {
        var options = Options();
        options.Components.JsonContext = SnakeContext.Default;
        var tree = Parse("{$o.unit_price}", options).Bind(new Dictionary<string, object?> { ["o"] = new Order(7) });
        Assert.Equal("7", tree.ToPlainText());
    }

    [Fact]
    public void Prose_is_in_the_readers_culture_and_an_attribute_in_none()
    {
        var before = CultureInfo.CurrentCulture;
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = culture;
        try
        {
            var html = Html("{$x} [a](/p/{$x}) <Gauge value=1 max-ratio={$x} />", Json("{'x':1.5}"));
            Assert.Contains("1,5 ", html);
            Assert.NotNull(Dom.Parse(html).QuerySelector("a[href='/p/1.5'] ~ [data-ratio='1.5']"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_lone_placeholder_passes_the_object_itself_once_its_strings_have_been_judged()
    {
        var options = Options();
        options.Components.Add<Taker>();
        var (plain, active) = (new Taker.Parcel("Ada"), new Taker.Parcel("<img src=x onerror=go()>"));
        var data = new Dictionary<string, object?> { ["plain"] = plain, ["active"] = active };

        Html("<Taker item=\"{$plain}\" /><Taker item=\"{$active}\" />", data, options);
        Assert.Equal((true, false), (plain.IsTaken, active.IsTaken));
        Assert.Equal("MB027", Codes(Parse("<Taker item={$active} />", options).Bind(data)));
    }

    [Fact]
    public void A_false_value_leaves_a_flag_out() =>
        Assert.Null(Dom.Parse(Html("<details open=\"{$no}\">a</details>", Data)).QuerySelector("details[open]"));

    [Fact]
    public void A_guard_that_lacks_a_value_is_withheld()
    {
        var options = Options();
        options.Components.Add<SampleComponents.Gate>("gate", gate => gate.GuardsChildren = true);
        Assert.DoesNotContain("HIDDEN", Html("<Gate role=\"{$u.role}\">HIDDEN</Gate><Gate role=\"{$nope}\">HIDDEN</Gate>", Data, options));
    }

    internal sealed record Order(int UnitPrice);

    internal sealed record User(string Name, [property: JsonIgnore] string Password) : IPublicUser
    {
        public string Email => $"{Name}@example.org";

        public string Broken => throw new InvalidOperationException(Password);
    }

    internal sealed class Taker : ComponentBase
    {
        [Parameter] public Parcel? Item { get; set; }

        protected override void OnParametersSet() => Item?.IsTaken = true;

        internal sealed record Parcel(string Text)
        {
            public bool IsTaken { get; set; }
        }
    }

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
    [JsonSerializable(typeof(Order))]
    internal sealed partial class SnakeContext : JsonSerializerContext;
}
