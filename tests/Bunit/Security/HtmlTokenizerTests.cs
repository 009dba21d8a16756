using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using CsCheck;
using MarkdownBlazor.Security.Tokens;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Tests;

/// <summary>Holds our tokenizer against AngleSharp's.</summary>
public sealed class HtmlTokenizerTests
{
    private static readonly string[] Parts =
    [
        "<a", "<B ", "<a ", "</a", "<", ">", ">", "/", " ", "\t", "\n", "\f", "=", "=", "\"", "'", "x", "Y", "href", "<!--", "-->", "--!>", "-",
        "!", "<!", "<?", "<!DOCTYPE ", "<![CDATA[", "&", "&amp", "&not", "in", ";", "&hellip", "&#", "&#x", "65", "&#150", "&#0;", "&#xD800;",
    ];

    [Fact]
    public void Generated_markup_gives_the_tokens_of_AngleSharp() => Gen.OneOf(Parts).Array[1, 12].Check(20_000, parts =>
    {
        // A browser drops this one without a token. To us it is a comment, which no string parameter may hold.
        var html = string.Concat(parts).Replace("</>", "</ >", StringComparison.Ordinal);

        // AngleSharp loses this semicolon.
        if (html.Contains("&;", StringComparison.Ordinal)) return;

        Assert.Equal(string.Concat(Theirs(html)), string.Concat(Ours(html)));
    });

    [Fact]
    public void A_reference_without_a_name_is_text() => Assert.Equal("&; &#; &#x;", HtmlEntities.Decode("&; &#; &#x;", isAttribute: false));

    [Fact]
    public void A_tag_keeps_a_bounded_number_of_attributes()
    {
        var html = $"<a {string.Join(' ', Enumerable.Range(0, 500).Select(number => $"x{number}"))}>";

        var token = Security.Tokens.HtmlTokenizer.Read(html, 0);

        Assert.Equal((100, html.Length), (token.Attributes.Length, token.End));
    }

    private static IEnumerable<string> Ours(string html)
    {
        for (var start = 0; start < html.Length;)
        {
            var token = Security.Tokens.HtmlTokenizer.Read(html, start);
            yield return token.Kind switch
            {
                HtmlTokenKind.Text => HtmlEntities.Decode(html.AsSpan(start..token.End), isAttribute: false),
                HtmlTokenKind.StartTag => Tag(token.Name, token.Attributes.Select(item => (item.Name, item.Value)), token.IsSelfClosing),
                HtmlTokenKind.EndTag => $"«/{token.Name.ToLowerInvariant()}»",
                HtmlTokenKind.UnfinishedTag => "",
                _ => "«hidden»",
            };
            start = token.End;
        }
    }

    private static IEnumerable<string> Theirs(string html)
    {
        using var source = new TextSource(html);
        using var tokenizer = new AngleSharp.Html.Parser.HtmlTokenizer(source, HtmlEntityProvider.Resolver) { IsPreservingAttributeNames = true };
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokenizer.Get())
        {
            yield return token switch
            {
                { Type: HtmlTokenType.Character } => token.Data,
                HtmlTagToken { Type: HtmlTokenType.StartTag } tag =>
                    Tag(tag.Name, tag.Attributes.Select(item => (item.Name, item.Value)), tag.IsSelfClosing),
                { Type: HtmlTokenType.EndTag } => $"«/{token.Name}»",
                _ => "«hidden»",
            };
        }
    }

    private static string Tag(string name, IEnumerable<(string, string)> attributes, bool isSelfClosing) =>
        $"«{name.ToLowerInvariant()} {string.Join(' ', attributes)} {isSelfClosing}»";
}
