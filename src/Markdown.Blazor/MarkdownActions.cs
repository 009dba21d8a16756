using System.Collections;
using MarkdownBlazor.Binding;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

/// <summary>
/// What a document may ask the app to do. It sets an <c>EventCallback</c> parameter to one of these names, which ignore case and hyphens.
/// The author chooses the action, its arguments and the words on its button, so each handler must authorise what it is asked.
/// </summary>
public sealed class MarkdownActions : IEnumerable<string>
{
    private readonly Dictionary<string, (string Description, EventCallback<ActionCall> Handler)> _actions = new(ComponentName.Comparer);

    /// <summary>
    /// Offers an action, in the place of any other with its name. The component that the handler belongs to renders after it.
    /// </summary>
    /// <param name="name">The name in documents.</param>
    /// <param name="description">What it does and which arguments it takes, as told to a model.</param>
    /// <param name="handler">Does it. If it throws, a notice shows in the place of the component that called it.</param>
    public MarkdownActions Add(string name, string description, Func<ActionCall, Task> handler) => Offer(name, description, handler);

    /// <inheritdoc cref="Add(string, string, Func{ActionCall, Task})" />
    public MarkdownActions Add(string name, string description, Action<ActionCall> handler) => Offer(name, description, handler);

    /// <summary>Lists the names.</summary>
    public IEnumerator<string> GetEnumerator() => _actions.Keys.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The name as the app spells it, or null if no such action is offered.</summary>
    internal string? Find(string name) => _actions.Keys.FirstOrDefault(own => ComponentName.Comparer.Equals(own, name));

    internal string DescriptionOf(string name) => _actions[name].Description;

    internal Task InvokeAsync(ActionCall call) => _actions[call.Name].Handler.InvokeAsync(call);

    private MarkdownActions Offer(string name, string description, MulticastDelegate handler)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(description);
        ArgumentNullException.ThrowIfNull(handler);
        if (!Wiring.IsActionName(name))
        {
            throw new ArgumentException(
                $"No document can write the action '{name}'. Start with a letter, then use letters, digits, '-', '_' and '.'.",
                nameof(name));
        }
        _actions[name] = (description, new(handler.Target as IHandleEvent, handler));
        return this;
    }
}
