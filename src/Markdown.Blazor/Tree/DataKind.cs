namespace MarkdownBlazor;

/// <summary>What a <see cref="DataNode"/> stands for.</summary>
public enum DataKind
{
    /// <summary>A placeholder, such as <c>{$user.name}</c>.</summary>
    Value,

    /// <summary><c>:::if[test]</c>.</summary>
    If,

    /// <summary><c>::else</c> or <c>::else[test]</c>, with the blocks that follow it.</summary>
    Else,

    /// <summary><c>:::each[$list]</c>.</summary>
    Each,
}
