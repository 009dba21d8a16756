namespace MarkdownBlazor.Writing.Json;

/// <summary>How a plugin stores a type of info.</summary>
internal sealed record StoredInfo(string Name, Type Type, Func<NodeInfo, string> Write, Func<string, NodeInfo?> Read);
