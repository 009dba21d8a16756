namespace MarkdownBlazor;

/// <summary>What the handler of an action gets. The document's author chose the name, the arguments and the label.</summary>
/// <param name="Name">The action's name, as the app spells it.</param>
/// <param name="Arguments">The call's <c>action-*</c> attributes without that prefix. Names ignore case and hyphens.</param>
/// <param name="Label">The text of the call's children, which is what the reader saw on a button.</param>
/// <param name="Value">What the component passed to its callback, or null.</param>
/// <param name="State">The view's state, with the initial values of the fields that the reader has not changed.</param>
public sealed record ActionCall(
    string Name, IReadOnlyDictionary<string, string> Arguments, string Label, object? Value, IReadOnlyDictionary<string, object?> State);
