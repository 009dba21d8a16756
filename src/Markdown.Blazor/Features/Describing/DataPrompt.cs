using System.Text;
using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Features.Describing;

/// <summary>Tells a model what it may read, bind and call.</summary>
internal static class DataPrompt
{
    private const string AboutData =
        "\n## Data\n\n"
        + "You cannot see these values. Write a placeholder, and the reader sees the value: `{$a.b}`, `{$a.b:N2}` with a .NET format, "
        + "or `{$a.b??text}` with a default. Put none in an address. A list has `count`, and `[0]` stands for any of its items.\n\n";

    private const string AboutBlocks =
        "\nBranch and loop like this. If a loop holds one table or list, its rows or items repeat.\n\n"
        + "```md\n:::if[$a.count > 0 and not $b]\nText\n::else\nOther text\n:::\n\n:::each[$a]{as=row}\n- {$row.name}\n:::\n```\n";

    private const string AboutActions =
        "\n## Actions\n\n"
        + "Set a component's action attribute to one of these names, and give arguments as `action-name=\"value\"`. "
        + "The action also gets the values of all bound fields.\n\n";

    public static void AppendData(StringBuilder prompt, IReadOnlyDictionary<string, object?> data, ComponentMap components)
    {
        var shape = DataShape.Of(data, new(components.JsonContext, new LimitOptions().MaxGrowth));
        if (shape.Count == 0) return;
        prompt.Append(AboutData);
        foreach (var (path, kind) in shape) prompt.Append("- `").Append(path).Append("`: ").Append(kind).Append(".\n");
        prompt.Append(AboutBlocks);
    }

    public static void AppendActions(StringBuilder prompt, MarkdownActions actions)
    {
        if (!actions.Any()) return;
        prompt.Append(AboutActions);
        foreach (var name in actions)
            prompt.Append("- `").Append(name).Append("`: ").Append(actions.DescriptionOf(name).ReplaceLineEndings(" ")).Append('\n');
    }

    /// <summary>The attributes of one component that bind the state, and those that take an action.</summary>
    public static void AppendWires(StringBuilder prompt, Registration registration, bool hasActions)
    {
        var reporters = new List<ParameterSchema>();
        foreach (var parameter in registration.Schema?.Parameters ?? [])
        {
            if (Wiring.FindPair($"bind-{parameter.Name}", registration) is not var (_, changed)) continue;
            reporters.Add(changed);
            prompt.Append("- Attribute `bind-").Append(parameter.Name)
                .Append("`: a name of your choice for what the reader enters, which `{$state.name}` shows.\n");
        }
        foreach (var parameter in hasActions ? registration.Schema?.Parameters ?? [] : [])
        {
            if (!reporters.Contains(parameter) && Wiring.KindOf(parameter.Name, registration) == WireKind.Action)
                prompt.Append("- Attribute `").Append(parameter.Name).Append("`: the name of an action.\n");
        }
    }
}
