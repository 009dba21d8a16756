using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>All that an island gets from its page. It crosses as one string, which JSON has no need to escape.</summary>
/// <param name="Call">The call, which has passed the policy and holds neither secrets nor slots.</param>
/// <param name="Position">Where the call starts.</param>
/// <param name="Profile">
/// The name of the registered options, which is empty for the app's own. Null means that the view's are not registered.
/// </param>
/// <param name="Level">The level that the options must have on arrival, if the island applies the policy again.</param>
/// <param name="IdPrefix">The view's prefix.</param>
/// <param name="BaseUrl">The view's base.</param>
/// <param name="Registrations">What the call and the nodes in it render as.</param>
internal sealed record IslandParcel(
    ParentNode Call,
    SourcePosition Position,
    string? Profile,
    SecurityLevel? Level,
    string IdPrefix,
    string? BaseUrl,
    IReadOnlyList<CarriedRegistration> Registrations)
{
    public static IslandParcel Decode(string text)
    {
        using var reader = new BinaryReader(new MemoryStream(Convert.FromBase64String(text.Replace('-', '+'))));
        return new(
            (ParentNode)NodeJson.Read(reader.ReadString())[0],
            new(reader.ReadInt32(), reader.ReadInt32()),
            reader.ReadOptional(),
            reader.ReadBoolean() ? (SecurityLevel)reader.ReadByte() : null,
            reader.ReadString(),
            reader.ReadOptional(),
            reader.ReadList(() => CarriedRegistration.Read(reader)));
    }

    public string Encode()
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(NodeJson.Write([Call]));
        writer.Write(Position.Line);
        writer.Write(Position.Column);
        writer.WriteOptional(Profile);
        writer.Write(Level is not null);
        if (Level is not null) writer.Write((byte)Level);
        writer.Write(IdPrefix);
        writer.WriteOptional(BaseUrl);
        writer.WriteList(Registrations, registration => registration.Write(writer));
        return Convert.ToBase64String(bytes.GetBuffer(), 0, (int)bytes.Length).Replace('+', '-');
    }
}
