using System.Globalization;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>
/// Finds footnotes by their shape, as every generator names them differently: a raised link to a list item in the same page.
/// </summary>
internal sealed class Footnotes
{
    private readonly Dictionary<IElement, IElement> _noteOfCall = [];
    private readonly HashSet<IElement> _hidden = [];
    private readonly Dictionary<IElement, int> _numbers = [];
    private readonly List<(IElement Element, int Calls)> _called = [];
    private readonly Func<string, string> _translate;

    public Footnotes(Page page, Func<string, string> translate)
    {
        _translate = translate;
        var callIds = new HashSet<string?>();
        var clutter = new Dictionary<IElement, bool>();
        foreach (var link in page.Elements.Where(IsRaisedLink))
        {
            if (page.TargetOf(link) is not { } note
                || !IsNote(note)
                || link.GetAncestors().OfType<IElement>().Any(parent => parent == note || IsClutter(parent)))
            {
                continue;
            }
            var call = link.ParentElement is { LocalName: "sup" } raised && raised.ChildNodes.Length == 1 ? raised : link;
            _noteOfCall[call] = note;
            if (_hidden.Add(note)) _hidden.UnionWith(note.ChildElements().Where(child => child.HasClass("label", "backrefs")));
            callIds.UnionWith([link.Id, link.ParentElement is { LocalName: "sup" } sup ? sup.Id : null]);
        }
        callIds.Remove(null);
        _hidden.UnionWith(page.Elements.Where(link =>
            callIds.Contains(Page.FragmentOf(link))
            || (link.HasClass("md-footnote-back", "footnote-backref", "footnote-back") && _noteOfCall.Count > 0)));

        // The rule or heading above a list of nothing but footnotes goes with it.
        foreach (var list in _noteOfCall.Values.Select(note => note.ParentElement)
            .OfType<IElement>()
            .Distinct()
            .Where(list => list.ChildElements().TrueForAll(_hidden.Contains))
            .ToList())
        {
            if (list.ParentElement is { LocalName: "section" or "div" or "aside", ChildNodes.Length: < 10 } section
                && section.HasClass("footnotes", "footnote", "md-footnotes"))
            {
                _hidden.UnionWith(section.ChildElements().Where(child => child.LocalName == "hr" || Headings.IsHeading(child)));
            }
        }

        bool IsClutter(IElement element) => clutter.TryGetValue(element, out var known) ? known : clutter[element] = Clutter.Is(element);
    }

    /// <summary>Whether the element is a footnote or its trimming, which is left out where it stands.</summary>
    public bool Hides(IElement element) => _hidden.Contains(element);

    public ElementNode? ConvertCall(IElement element)
    {
        if (!_noteOfCall.TryGetValue(element, out var note)) return null;
        if (_numbers.TryAdd(note, _called.Count + 1)) _called.Add((note, 0));
        var number = _numbers[note];
        var call = _called[number - 1].Calls + 1;
        _called[number - 1] = (note, call);

        var link = new ElementNode("a", new TextNode(Text(number)))
            .WithOwn(("href", $"#fn:{Text(number)}"), ("id", $"fnref:{CallName(number, call)}"), ("role", "doc-noteref"));
        return Shapes.Element("sup", Construct.FootnoteCall, link).WithOwn(("class", "md-footnote-call")) with
        {
            Info = new FootnoteInfo(Text(number)),
        };
    }

    public Nodes AppendTo(Nodes blocks, Func<IElement, Nodes> convert)
    {
        // A footnote can call another, which then joins the end of the list.
        var contents = new List<Nodes>();
        while (contents.Count < _called.Count) contents.Add(convert(_called[contents.Count].Element));
        if (contents.Count == 0) return blocks;

        var list = new ElementNode("ol", [.. contents.Select((content, index) => Item(index + 1, content))]);
        var section = Shapes.Element("section", Construct.Footnotes, list)
            .WithOwn(("class", "md-footnotes"), ("role", "doc-endnotes"), ("aria-label", _translate("Footnotes")));
        return blocks.Add(section with { IsTrusted = true });
    }

    private static bool IsRaisedLink(IElement link) => Page.FragmentOf(link) is not null
        && (link.ParentElement?.LocalName == "sup"
            || link.FirstElementChild?.LocalName == "sup"
            || link.GetAttribute("role") == "doc-noteref"
            || link.HasClass("footnote-ref"));

    private static bool IsNote(IElement target) =>
        target.LocalName == "li" || target.GetAttribute("role") is "doc-footnote" or "doc-endnote" or "note";

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string CallName(int number, int call) => call > 1 ? $"{Text(number)}-{Text(call)}" : Text(number);

    private ElementNode Item(int number, Nodes content)
    {
        Nodes backlinks = [.. Enumerable.Range(1, _called[number - 1].Calls).Select(call => CallName(number, call)).Select(name =>
            Shapes.Element("a", Construct.FootnoteBacklink, new TextNode("\u21A9\uFE0E"))
                .WithOwn(
                    ("href", $"#fnref:{name}"),
                    ("class", "md-footnote-back"),
                    ("role", "doc-backlink"),
                    ("aria-label", $"{_translate("Back to reference")} {name}")))];
        content = content is [.., ElementNode { Construct: Construct.Paragraph } last]
            ? content.SetItem(content.Length - 1, last with { Children = last.Children.AddRange(backlinks) })
            : content.AddRange(backlinks);
        return Shapes.Element("li", Construct.ListItem, content).WithOwn(("id", $"fn:{Text(number)}")) with
        {
            Info = new FootnoteInfo(Text(number)),
        };
    }
}
