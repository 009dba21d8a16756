using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for admonitions.</summary>
public sealed record AdmonitionOptions : FeatureOptions
{
    internal static readonly string[] Types = ["note", "tip", "important", "warning", "caution", "info", "danger", "details"];

    /// <summary>More names, each with the type that it stands for. The empty type removes one.</summary>
    public IDictionary<string, string> Aliases { get; private init; } =
        new SettingMap<string> { ["warn"] = "warning", ["error"] = "danger", ["success"] = "tip" };

    internal string? TypeOf(string name) =>
        (Aliases.TryGetValue(name, out var type) ? type : name) is var meant
            ? Array.Find(Types, known => known.Equals(meant, StringComparison.OrdinalIgnoreCase))
            : null;

    internal override AdmonitionOptions Copy() => this with { Aliases = new SettingMap<string>(Aliases) };
}
