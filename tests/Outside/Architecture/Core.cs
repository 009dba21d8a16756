using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;

namespace MarkdownBlazor.Tests;

/// <summary>
/// A type of the core, and the folder that declares it. Public types share one namespace, so only the source can tell that.
/// </summary>
internal sealed record CoreType(string Name, string Namespace, string[] Folders, bool IsPublic)
{
    public string Layer => Folders is [var first, ..] ? first : "";

    public string? Feature => Folders is ["Features", var name, ..] ? name : null;

    public override string ToString() => string.Join('/', [.. Folders, Name]);
}

/// <summary>What the compiled core refers to.</summary>
internal static partial class Core
{
    private static readonly string Root = Path.Combine(Checkout.Root, "src", "Markdown.Blazor");

    public static IReadOnlyDictionary<string, CoreType> Types { get; } = Checkout.Sources(Root)
        .SelectMany(Declarations)
        .DistinctBy(type => $"{type.Namespace}.{type.Name}")
        .ToDictionary(type => $"{type.Namespace}.{type.Name}");

    /// <summary>Each type, with the full name of each type that it uses.</summary>
    public static IReadOnlyList<(CoreType From, string To)> Uses { get; } =
    [
        .. (from type in new ArchLoader().LoadAssembly(typeof(MarkdownView).Assembly).Build().Types
            where Types.ContainsKey(OutermostName(type))
            from dependency in type.Dependencies
            from target in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
            select (Types[OutermostName(type)], OutermostName(target))).Distinct(),
    ];

    public static IEnumerable<(CoreType From, CoreType To)> OwnUses =>
        Uses.Where(use => Types.ContainsKey(use.To)).Select(use => (use.From, Types[use.To]));

    private static string OutermostName(IType type) => type.FullName.Split('+', '`', '[', '&')[0];

    private static IEnumerable<CoreType> Declarations(string path)
    {
        var text = File.ReadAllText(path);
        var folders = Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar)[..^1];
        var space = NamespaceLine().Match(text).Groups[1].Value;
        return Declaration().Matches(text).Select(match => new CoreType(match.Groups[2].Value, space, folders, match.Groups[1].Value == "public"));
    }

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex NamespaceLine();

    [GeneratedRegex(@"^(public|internal)[a-z ]* (?:class|record|struct|enum|interface|delegate \S+) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
