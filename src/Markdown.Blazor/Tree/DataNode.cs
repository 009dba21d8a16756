using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// A placeholder, a condition or a loop, which waits for data. A bound tree has none. All but a placeholder are guards: their children
/// are not for every reader.
/// </summary>
public sealed record DataNode : ParentNode
{
    private const string ValueName = "$value", IfName = "$if", ElseName = "$else", EachName = "$each";
    private const string ExpressionAttribute = "expression";

    private DataNode(string name, string? expression, Nodes children)
    {
        Name = name;
        Attributes = expression is null ? [] : [new(ExpressionAttribute, expression)];
        Children = children;
        IsGuard = name != ValueName;
    }

    /// <inheritdoc />
    public override string Name { get; init; }

    /// <summary>What it stands for.</summary>
    public DataKind Kind => Name switch
    {
        ValueName => DataKind.Value,
        ElseName => DataKind.Else,
        EachName => DataKind.Each,
        _ => DataKind.If,
    };

    /// <summary>The placeholder with its braces, the test, or the list's path. It is null for a plain <c>::else</c>.</summary>
    public string? Expression => GetAttribute(ExpressionAttribute);

    internal override ConstructSet OwnConstructs => ConstructSet.Data;

    /// <summary>Makes a placeholder. Its child is its text, which shows if it cannot be read or its first name is unknown.</summary>
    /// <remarks>Take the child away, and an unknown first name counts as a missing member does.</remarks>
    /// <param name="placeholder">As an author writes it: <c>{$total:C2}</c>.</param>
    public static DataNode Value(string placeholder) => new(ValueName, placeholder, [new TextNode(placeholder)]);

    /// <summary>Makes a condition.</summary>
    /// <param name="test">As an author writes it: <c>$user.admin and $orders.count > 0</c>.</param>
    /// <param name="children">What shows if it holds, and then any <see cref="Else"/> nodes.</param>
    public static DataNode If(string test, params Nodes children) => new(IfName, test, children);

    /// <summary>Makes a further branch, for the children of a condition or a loop.</summary>
    /// <param name="test">Its own test, or null.</param>
    /// <param name="children">What it shows.</param>
    public static DataNode Else(string? test, params Nodes children) => new(ElseName, test, children);

    /// <summary>Makes a loop.</summary>
    /// <param name="list">The list's path: <c>$orders</c>.</param>
    /// <param name="itemName">The name of each item. The default is <c>item</c>.</param>
    /// <param name="key">The member that tells items apart, or null.</param>
    /// <param name="children">What repeats, and then any <see cref="Else"/> nodes.</param>
    public static DataNode Each(string list, string? itemName, string? key, params Nodes children)
    {
        var loop = new DataNode(EachName, list, children);
        if (itemName is not null) loop = loop.WithAttribute("as", itemName);
        return key is null ? loop : loop.WithAttribute("key", key);
    }

    /// <summary>Makes one of stored JSON. Whether it guards follows from its name, since the JSON may have been edited.</summary>
    internal static DataNode Named(string name) => new(name, null, []);

    internal DataNode WithExpression(string expression) => this.WithAttribute(ExpressionAttribute, expression);
}
