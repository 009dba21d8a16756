namespace MarkdownBlazor.Demo.Chat;

public sealed partial class ChatPage : IDisposable
{
    /// <summary>Few, so that the text comes in bursts for the pacing to even out.</summary>
    private const int TicksPerSecond = 4;

    private readonly List<Turn> _turns = [];
    private int _charactersPerSecond = 100;
    private bool _isPaced = true;
    private bool _repairs = true;
    private bool _showsRaw;

    private string Profile => _repairs ? ChatProfiles.Repaired : ChatProfiles.Unrepaired;

    public void Dispose() => Stop();

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender ? AskAsync(ChatScript.All[0]) : Task.CompletedTask;

    private async Task AskAsync(ChatScript script)
    {
        Stop();
        var turn = new Turn(script, $"answer{_turns.Count}-");
        _turns.Add(turn);

        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1.0 / TicksPerSecond));
        while (await timer.WaitForNextTickAsync() && turn.IsStreaming)
        {
            // The cuts fall anywhere, as a model's tokens do: inside a tag, a table row or a formula.
            turn.Text = script.Answer[..Math.Min(script.Answer.Length, turn.Text.Length + (_charactersPerSecond / TicksPerSecond))];
            turn.IsStreaming = turn.Text.Length < script.Answer.Length;
            StateHasChanged();
        }
    }

    private MarkdownActions ActionsFor(Turn turn) => new()
    {
        { "book", "Books a table for the state's name and guests. Takes action-room.", call => Book(turn, call) },
    };

    private void Book(Turn turn, ActionCall call)
    {
        turn.Outcome = Booking.Confirm(call);
        StateHasChanged();
    }

    private void Stop() => _turns.LastOrDefault()?.IsStreaming = false;

    private sealed class Turn(ChatScript script, string idPrefix)
    {
        public ChatScript Script => script;

        public string IdPrefix => idPrefix;

        public string Text { get; set; } = "";

        public bool IsStreaming { get; set; } = true;

        public string? Outcome { get; set; }

        public bool IsTruncated => !IsStreaming && Text.Length < script.Answer.Length;
    }
}
