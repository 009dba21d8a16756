namespace MarkdownBlazor.Documents;

/// <summary>What the parser has replaced since the plugins last ran.</summary>
/// <param name="First">The first segment that is new.</param>
/// <param name="LostClaims">Whether a segment that had made claims is gone.</param>
/// <param name="ChangedAsides">Whether a segment with asides has come or gone.</param>
internal readonly record struct Damage(int First, bool LostClaims, bool ChangedAsides)
{
    public static Damage None => new(int.MaxValue, false, false);
}
