namespace MarkdownBlazor.Demo.Chat;

/// <summary>The data and the action behind the answer with a form.</summary>
public static class Booking
{
    private const int MostGuests = 12;

    private static readonly Room[] Rooms = [new("garden", "Garden", 20), new("hall", "Old hall", 35)];

    public static IReadOnlyDictionary<string, object?> Data { get; } =
        new Dictionary<string, object?> { ["user"] = new { Name = "Ada" }, ["rooms"] = Rooms };

    /// <summary>The answer chose the arguments and the fields, so both are checked as any user's input is.</summary>
    public static string Confirm(ActionCall call)
    {
        var room = Array.Find(Rooms, room => room.Id == call.Arguments.GetValueOrDefault("room"));
        if (room is null || call.State.GetValueOrDefault("guests") is not (int guests and > 0 and <= MostGuests))
            return "That cannot be booked.";
        return $"The app got the action: {room.Name} for {guests}, in the name of {call.State.GetValueOrDefault("name")}.";
    }

    private sealed record Room(string Id, string Name, decimal Deposit);
}
