using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Filling;

/// <summary>
/// Makes the ids in branches and repeats unique when they show. Numbering them while parsing would let a hidden heading leave a trace
/// in the id of another. Ids outside all branches never change.
/// </summary>
internal sealed class BranchIds(Nodes body, Nodes trailer)
{
    private static readonly ConstructSet MayHaveId =
        ConstructSet.Of(Construct.Heading, Construct.FootnoteCall, Construct.Footnotes) | ConstructSet.WithId;

    /// <summary>For each id in use, the last number that was put after it.</summary>
    private Dictionary<string, int>? _taken;

    public static bool AreIn(Nodes nodes) => nodes.Hold(MayHaveId);

    /// <summary>Takes the ids of a branch, and renames those that are in use, with the branch's links to them.</summary>
    public Nodes Claim(Nodes branch)
    {
        if (_taken is null)
        {
            _taken = [];
            ForEachId(body.AddRange(trailer), id => _taken[id] = 0);
        }

        Dictionary<string, string>? renamed = null;
        branch = MapAttributes(branch, attribute =>
        {
            if (attribute.Name != "id") return attribute;
            var unique = Take(attribute.Value);
            if (unique != attribute.Value) (renamed ??= []).TryAdd($"#{attribute.Value}", $"#{unique}");
            return attribute with { Value = unique };
        });
        return renamed is null ? branch : MapAttributes(branch, attribute =>
            attribute.Name == "href" && renamed.TryGetValue(attribute.Value, out var link) ? attribute with { Value = link } : attribute);
    }

    private static void ForEachId(Nodes nodes, Action<string> visit, bool isInNote = false)
    {
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent || node is DataNode || !(isInNote || node.Holds.Overlaps(MayHaveId))) continue;
            if (parent is ElementNode && parent.GetAttribute("id") is { } id) visit(id);
            ForEachId(parent.Children, visit, isInNote || parent.Construct is Construct.FootnoteCall or Construct.Footnotes);
        }
    }

    /// <summary>An inner branch claims its own ids, if it shows.</summary>
    private static Nodes MapAttributes(Nodes nodes, Func<NodeAttribute, NodeAttribute> map)
    {
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is not ParentNode parent || node is DataNode)
            {
                result.Add(node);
                continue;
            }
            for (var i = 0; parent is ElementNode && i < parent.Attributes.Length; i++)
            {
                var mapped = map(parent.Attributes[i]);
                if (mapped != parent.Attributes[i]) parent = parent with { Attributes = parent.Attributes.SetItem(i, mapped) };
            }
            result.Add(parent.WithChildren(MapAttributes(parent.Children, map)));
        }
        return result.ToNodes();
    }

    private string Take(string id)
    {
        var unique = id;
        while (!_taken!.TryAdd(unique, 0)) unique = string.Create(CultureInfo.InvariantCulture, $"{id}-{++_taken[id]}");
        return unique;
    }
}
