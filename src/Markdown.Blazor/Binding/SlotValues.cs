using System.Collections;
using System.Globalization;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Binding;

/// <summary>Reduces what an app gives for a slot to strings, fragments, nodes and trees.</summary>
internal static class SlotValues
{
    /// <summary>A value may hold slots, its own among them.</summary>
    public const int DeepestNesting = 8;

    /// <summary>Returns null if there is no value.</summary>
    public static List<object>? Of(object? given, SlotNode slot)
    {
        var values = new List<object>();
        return Flatten(given, slot.Name, values, 0) ? values : null;
    }

    /// <summary>Markup that the app supplies may hold blocks, which a paragraph cannot.</summary>
    public static bool FitParagraph(List<object> values) =>
        values.TrueForAll(value => value is string || (value is Nodes nodes && !nodes.Hold(ConstructSet.BlockElement)));

    private static bool Flatten(object? value, string name, List<object> values, int depth)
    {
        if (value is null || depth > DeepestNesting) return false;
        switch (value)
        {
            case string or RenderFragment or MarkdownTree or Nodes: values.Add(value); break;
            case MarkupString markup: values.Add((RenderFragment)(builder => builder.AddContent(0, markup))); break;
            case MarkdownNode node: values.Add(Nodes.Empty.Add(node)); break;
            case RenderFragment<string> template: return Flatten(template(name), name, values, depth + 1);
            case Func<string, object?> function: return Flatten(function(name), name, values, depth + 1);
            case Delegate:
                throw new InvalidOperationException(
                    $"The value of the slot '{name}' is a {value.GetType().Name}. Cast it to RenderFragment or Func<string, object?>.");
            case IEnumerable list:
                foreach (var item in list) Flatten(item, name, values, depth + 1);
                break;
            default: values.Add(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""); break;
        }
        return true;
    }
}
