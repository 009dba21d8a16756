using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>
/// The unit of reuse: a top-level block or one repeat of a loop, with what it asked the data. It is valid while the answers are.
/// </summary>
internal sealed class BoundPart
{
    private List<(Func<DataScope, Answer> Question, Answer Answer)>? _asked;

    /// <summary>The top-level node that it was made of, or null for a repeat.</summary>
    public MarkdownNode? Block { get; set; }

    public Nodes Nodes { get; set; }

    /// <summary>Whether it depends on more than its answers: on a list, on the ids before it, or on a limit.</summary>
    public bool IsVolatile { get; set; }

    /// <summary>The characters that its values add.</summary>
    public long Growth { get; set; }

    public List<Notice>? Notices { get; set; }

    /// <summary>Its conditions and loops, each with the children that do not show.</summary>
    public List<Hiding>? Hidings { get; set; }

    /// <summary>Its calls that may bind the state.</summary>
    public List<ComponentNode>? Fields { get; set; }

    /// <summary>For each of its loops, the repeats by their keys.</summary>
    public Dictionary<object, Dictionary<string, BoundPart>>? Repeats { get; set; }

    public Answer Ask(Func<DataScope, Answer> question, DataScope scope)
    {
        var answer = question(scope);
        (_asked ??= []).Add((question, answer));
        return answer;
    }

    public bool IsValidIn(DataScope scope)
    {
        if (IsVolatile) return false;
        for (var i = 0; i < _asked?.Count; i++)
        {
            if (!_asked[i].Question(scope).SameAs(_asked[i].Answer)) return false;
        }
        return true;
    }
}
