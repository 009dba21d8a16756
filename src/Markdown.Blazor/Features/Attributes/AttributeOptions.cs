using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for <c>{#id .class key=value}</c> and <c>{:…}</c>.</summary>
public sealed record AttributeOptions : FeatureOptions
{
    /// <summary>Which names authors may set. The security policy applies as well.</summary>
    public AttributeScope Scope { get; set; } = AttributeScope.Extended;

    /// <summary>Whether braces may end a heading's own line.</summary>
    public bool InlineOnHeadings { get; set; } = true;

    /// <summary>
    /// The only kinds that take attributes, out of link, reference, autolink, image, heading, emphasis, strong, delete,
    /// inlineCode, code and footnote. Empty means everything.
    /// </summary>
    public IList<string> Elements { get; private init; } = new SettingList();

    /// <summary>
    /// More names for a kind, or for <c>*</c>, under <see cref="AttributeScope.Extended"/>. The policy lets them through.
    /// </summary>
    public IDictionary<string, IList<string>> Extend { get; private init; } = new SettingMap<IList<string>>();

    internal override AttributeOptions Copy() => this with
    {
        Elements = new SettingList(Elements),
        Extend = new SettingMap<IList<string>>(
            Extend.Select(entry => KeyValuePair.Create(entry.Key, (IList<string>)new SettingList(entry.Value)))),
    };
}

/// <summary>The names that braces may set. Each scope holds all of the one before it.</summary>
public enum AttributeScope
{
    /// <summary>None: braces are text.</summary>
    None,

    /// <summary>HTML's global attributes, with <c>data-*</c> and <c>aria-*</c>.</summary>
    Global,

    /// <summary>Also the element's own attributes.</summary>
    Specific,

    /// <summary>Also those in <see cref="AttributeOptions.Extend"/>.</summary>
    Extended,

    /// <summary>Any name.</summary>
    Permissive,
}
