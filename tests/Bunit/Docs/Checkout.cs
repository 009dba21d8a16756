namespace MarkdownBlazor.Tests;

/// <summary>The files of the repository that the tests were built in.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(new(AppContext.BaseDirectory));

    /// <summary>The C# and Razor files under a folder, without what builds have made.</summary>
    public static IEnumerable<string> Sources(string folder) => Walk(new(Path.Combine(Root, folder)));

    private static IEnumerable<string> Walk(DirectoryInfo folder) =>
        folder.EnumerateFiles().Where(file => file.Extension is ".cs" or ".razor").Select(file => file.FullName)
            .Concat(folder.EnumerateDirectories().Where(inner => inner.Name is not ("bin" or "obj" or "node_modules")).SelectMany(Walk));

    private static string FindRoot(DirectoryInfo? folder) =>
        folder is null ? throw new InvalidOperationException("The tests of the manual must run inside the repository.")
        : File.Exists(Path.Combine(folder.FullName, "MarkdownBlazor.sln")) ? folder.FullName
        : FindRoot(folder.Parent);
}
