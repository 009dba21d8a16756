namespace MarkdownBlazor.Tree;

/// <summary>A set of constructs in one word.</summary>
internal readonly struct ConstructSet(ulong bits)
{
    private readonly ulong _bits = bits;

    /// <summary>Any element whose start tag ends a paragraph.</summary>
    public static ConstructSet BlockElement => new(1UL << 63);

    /// <summary>A <c>pre</c> or a <c>table</c>, however it was made.</summary>
    public static ConstructSet WideElement => new(1UL << 62);

    /// <summary>A <see cref="FoldNode"/>.</summary>
    public static ConstructSet Fold => new(1UL << 61);

    /// <summary>A <see cref="MarkupNode"/>.</summary>
    public static ConstructSet Markup => new(1UL << 60);

    /// <summary>A node that guards its children.</summary>
    public static ConstructSet Guard => new(1UL << 56);

    /// <summary>A <see cref="KeyedNode"/>.</summary>
    public static ConstructSet Keyed => new(1UL << 54);

    /// <summary>A <see cref="DataNode"/>, or a node whose attributes wait for data.</summary>
    public static ConstructSet Data => new(1UL << 53);

    /// <summary>A node with an id that is not the library's.</summary>
    public static ConstructSet WithId => new(1UL << 52);

    /// <summary>No node holds it. It stands for a block, whatever that holds.</summary>
    public static ConstructSet Anything => new(1UL << 45);

    public static implicit operator ConstructSet(Construct construct) => new(1UL << (int)construct);

    public static ConstructSet operator |(ConstructSet left, ConstructSet right) => new(left._bits | right._bits);

    public static ConstructSet Of(params ReadOnlySpan<Construct> constructs)
    {
        var set = default(ConstructSet);
        foreach (var construct in constructs) set |= construct;
        return set;
    }

    public bool Overlaps(ConstructSet other) => (_bits & other._bits) != 0;
}
