namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Maps other tools' kinds of callout to our admonitions.</summary>
internal static class Callouts
{
    /// <param name="name">The kind as written.</param>
    /// <param name="hasTitle">Whether the author's title will follow as a label. If not, a kind that we lack shows its own name.</param>
    /// <param name="isOpen">Null unless it folds.</param>
    /// <param name="isComponent">Whether the app has a component of that name, which then gets the call.</param>
    public static DirectiveNode Create(string name, bool hasTitle, bool? isOpen = null, bool isComponent = false)
    {
        name = name.ToLowerInvariant();
        if (isComponent) return Make.Container(name);

        var type = TypeOf(name);
        var showsName = !hasTitle && (type != name || isOpen is not null);
        Nodes label = showsName ? [Make.Label(new TextNode(Make.Capitalized(name.Replace('-', ' '))))] : [];
        if (isOpen is null) return Make.Container(type, label);

        var fold = Make.Container("details", label);
        if (type != "details") fold = fold.WithAttribute("class", type, isTrusted: true);
        return isOpen.Value ? fold.WithAttribute("open", "") : fold;
    }

    private static string TypeOf(string name) => name switch
    {
        "note" or "tip" or "info" or "important" or "warning" or "caution" or "danger" or "details" => name,
        "abstract" or "summary" or "tldr" or "todo" or "question" or "help" or "faq" => "info",
        "hint" or "success" or "check" or "done" => "tip",
        "attention" or "warn" or "deprecated" => "warning",
        "failure" or "fail" or "missing" or "error" or "bug" => "danger",
        _ => "note",
    };
}
