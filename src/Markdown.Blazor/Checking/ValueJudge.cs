using System.Text.Json;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Checking;

/// <summary>
/// Judges what a parameter gets by its value, since nothing tells what a component does with a string. Every route to a parameter ends
/// here. A value that is not text is judged by its JSON.
/// </summary>
internal readonly struct ValueJudge(SecurityPolicy policy, ParentNode owner, Registration registration)
{
    public const string ActiveValue = "MB027";

    private const string AsMarkup = "markup", AsAddress = "an address", AsTagName = "a tag name", AsStyle = "a style";

    /// <summary>As lenient as any app's context, so that nothing reaches a component unread.</summary>
    private static readonly JsonDocumentOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 1_000 };

    /// <summary>Why the value is refused, or null.</summary>
    /// <param name="attribute">The name as written, or the parameter's own.</param>
    /// <param name="value">The text that is converted for the parameter.</param>
    /// <param name="isCheckedHtml">Whether it is HTML that has passed the policy.</param>
    public (string Code, string Message)? Judge(string attribute, string value, bool isCheckedHtml = false)
    {
        var parameter = registration.FindParameter(attribute);
        var name = parameter?.Name ?? registration.Options.NameFor(attribute);
        if (policy.IsTrusted || parameter is { MayHoldText: false } || registration.Options.IsShownAsText(name)) return null;

        var isAddress = parameter?.Address is not null || registration.Options.IsAsset(attribute);
        var use = isCheckedHtml ? FindUseAsName(value, name) : FindUse(value, ComponentName.Unhyphenate(name), parameter, isAddress);
        return use is null ? null : (ActiveValue, Describe(name, use));
    }

    private static bool IsWebAddress(string text) =>
        UrlPolicy.AsBrowserReadsIt(text) is var url
        && (url is ['/' or '\\', '/' or '\\', ..] || UrlPolicy.SchemeOf(url).StartsWith("http", StringComparison.OrdinalIgnoreCase));

    private string Describe(string name, string use) =>
        $"The value of {Notice.Quote(name)} on '{registration.Name}' is refused, because it would be active as {use}. "
        + $"If the component only shows it as text, register it with ShownAsText(\"{Notice.Shorten(name, 60)}\").";

    /// <summary>Each way in which the text may be converted counts.</summary>
    private string? FindUse(string value, string name, ParameterSchema? parameter, bool isAddress)
    {
        var text = value.Trim();
        var literal = parameter is { IsText: false } ? ValueConverter.Unwrap(text) : text;
        List<string> readings = literal == text ? [text] : [text, literal];
        if (parameter?.ItemType is not null) readings.AddRange([.. readings.SelectMany(list => ValueConverter.SplitList(list) ?? [])]);

        foreach (var reading in readings)
        {
            if (FindUseOfReading(reading, name, parameter, isAddress) is { } use) return use;
        }
        return null;
    }

    /// <summary>A component may read its string as JSON itself.</summary>
    private string? FindUseOfReading(string text, string name, ParameterSchema? parameter, bool isAddress)
    {
        if (text is ['{' or '[', ..] && TryJudgeJson(text, name, isAddress, out var inJson))
        {
            if (inJson is not null || parameter is { IsJson: true }) return inJson;
        }
        return !isAddress && IsForeignPicture(text, name) ? AsAddress : FindUseOfString(text, name, isAddress);
    }

    private bool TryJudgeJson(string text, string name, bool isAddress, out string? use)
    {
        use = null;
        try
        {
            using var json = JsonDocument.Parse(text, Lenient);
            use = FindUseInJson(json.RootElement, name, isAddress);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException)
        {
            // A string holds half a surrogate pair. A converter may skip it, and read those that were not judged.
            use = AsMarkup;
            return true;
        }
    }

    private string? FindUseInJson(JsonElement json, string name, bool isAddress)
    {
        string? use = null;
        if (json.ValueKind == JsonValueKind.String) use = FindUseOfString(json.GetString()!, name, isAddress);
        else if (json.ValueKind == JsonValueKind.Array)
        {
            foreach (var item in json.EnumerateArray()) use ??= FindUseInJson(item, name, isAddress);
        }
        else if (json.ValueKind == JsonValueKind.Object)
        {
            foreach (var member in json.EnumerateObject())
                use ??= FindUseOfKey(member) ?? FindUseInJson(member.Value, member.Name, isAddress: false);
        }
        return use;
    }

    /// <summary>A dictionary's keys are strings too, and a component may put its entries on an element as attributes.</summary>
    private string? FindUseOfKey(JsonProperty member)
    {
        var isAttribute = member.Value.ValueKind == JsonValueKind.String;
        if (ActiveMarkup.IsIn(isAttribute ? $" {member.Name}={member.Value.GetString()}" : member.Name, policy)) return AsMarkup;
        return ActiveAddress.Is(member.Name) ? AsAddress : null;
    }

    private string? FindUseOfString(string text, string name, bool isAddress)
    {
        // A string parameter such as OnClick is written as the handler of its name.
        var isHandler = name is ['O', 'n', >= 'A' and <= 'Z', ..] && NameHints.Of(name) == NameHint.None;
        if (ActiveMarkup.IsIn(isHandler ? $" {name}={text}" : text, policy)) return AsMarkup;

        // The policy has its own rules for an address.
        if (isAddress) return null;

        var mayBeStyle = NameHints.Of(name) != NameHint.Words && ActiveAddress.IsInStyle(text);
        if (mayBeStyle && policy.CheckValue(owner.Name, "style", text, out _) != text) return AsStyle;
        return FindUseAsName(text, name);
    }

    private string? FindUseAsName(string text, string name)
    {
        if (ActiveAddress.Is(text)) return AsAddress;
        var isSelector = name.EndsWith("class", StringComparison.OrdinalIgnoreCase)
            || name.Equals("id", StringComparison.OrdinalIgnoreCase);
        return ActiveTagName.Is(text, isSelector ? NameHint.Words : NameHints.Of(name), HasUnmatchedAddress(), policy) ? AsTagName : null;
    }

    /// <summary>An icon or a logo may be a name, markup or an address, so its parameter is not known to hold one.</summary>
    private bool IsForeignPicture(string text, string name) =>
        policy.IsStrict
        && NameHints.Of(name) == NameHint.Picture
        && IsWebAddress(text)
        && policy.CheckAddress(owner.Name, text, UrlKind.Image, isList: false, out _) != text;

    private bool HasUnmatchedAddress() =>
        (owner.GetAttribute("href") is not null && registration.FindParameter("href") is null)
        || (owner.GetAttribute("src") is not null && registration.FindParameter("src") is null);
}
