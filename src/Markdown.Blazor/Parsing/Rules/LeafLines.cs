using System.Collections;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>The lines of a leaf, as the contract shows them.</summary>
internal sealed class LeafLines(LeafBlock leaf, SourceText source) : IReadOnlyList<SourceSlice>
{
    public int Count => leaf.Lines.Count;

    public SourceSlice this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return new(LeafText.LineOf(leaf, index, source));
        }
    }

    public IEnumerator<SourceSlice> GetEnumerator()
    {
        for (var i = 0; i < Count; i++) yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
