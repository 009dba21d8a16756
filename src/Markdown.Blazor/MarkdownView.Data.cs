using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

// What a document reads from the app, and how it answers back.
public sealed partial class MarkdownView
{
    /// <summary>The changes of the state that the app is still handling.</summary>
    private int _unansweredChanges;
    private bool _hasHadState;

    /// <summary>
    /// Values for <c>{$name}</c>, <c>:::if</c> and <c>:::each</c>: scalars, lists, dictionaries, JSON or objects. An author can read all of
    /// them. A change, also one made in place, parses nothing.
    /// </summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? Data { get; set; }

    /// <summary>
    /// The values of the document's bound fields, which it reads as <c>{$state.name}</c>. Without it the view keeps its own.
    /// </summary>
    [Parameter]
    public IReadOnlyDictionary<string, object?>? State { get; set; }

    /// <summary>Gets a new dictionary with the whole state each time that the reader changes a bound field.</summary>
    [Parameter]
    public EventCallback<IReadOnlyDictionary<string, object?>> StateChanged { get; set; }

    /// <summary>The handlers that a document may name in a component's <c>EventCallback</c> parameter.</summary>
    [Parameter]
    public MarkdownActions? Actions { get; set; }

    private void ReceiveData()
    {
        var view = _content.State;
        view.Data = Data;
        view.Actions = Actions;
        _hasHadState |= State is not null;
        if (_hasHadState) view.Form.Receive(State, hasAnswered: State is not null && StateChanged.HasDelegate && _unansweredChanges == 0);
    }

    private async Task ChangeStateAsync()
    {
        var refreshing = RefreshAsync();
        _unansweredChanges++;
        try
        {
            await StateChanged.InvokeAsync(_content.State.Form.Values);
        }
        finally
        {
            _unansweredChanges--;
        }
        await refreshing;
    }
}
