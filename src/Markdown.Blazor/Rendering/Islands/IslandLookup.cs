namespace MarkdownBlazor;

/// <summary>Finds a registration by the name that it was added under.</summary>
internal static class IslandLookup
{
    public static Registration? FindExact(this ComponentMap map, string name) => map.FindOverride(name) ?? map.FindCall(name);
}
