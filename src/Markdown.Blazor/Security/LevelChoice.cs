namespace MarkdownBlazor.Security;

/// <summary>A security level that follows the preset until the app chooses one.</summary>
/// <remarks>
/// The configuration binder reads each property that has no key, and writes the value back. Were that a choice, binding
/// <c>Security:ImageHosts</c> before setting the preset would keep a chat at <see cref="SecurityLevel.Safe"/>.
/// </remarks>
internal struct LevelChoice : IEquatable<LevelChoice>
{
    private SecurityLevel? _chosen;
    private bool _hasGivenDefault;

    public SecurityLevel Default { get; set; }

    private readonly SecurityLevel Level => _chosen ?? Default;

    public SecurityLevel Read()
    {
        if (_chosen is null && !_hasGivenDefault) _hasGivenDefault = true;
        return Level;
    }

    public void Write(SecurityLevel level)
    {
        var isWrittenBack = _hasGivenDefault && level == SecurityLevel.Safe && level == Level;
        _hasGivenDefault = false;
        if (!isWrittenBack) _chosen = level;
    }

    public readonly bool Equals(LevelChoice other) => Level == other.Level;

    public override readonly bool Equals(object? obj) => obj is LevelChoice other && Equals(other);

    public override readonly int GetHashCode() => (int)Level;
}
