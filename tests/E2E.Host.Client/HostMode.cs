namespace MarkdownBlazor.Tests.Host;

/// <summary>How the host renders a <see cref="Scenario"/>.</summary>
public enum HostMode
{
    /// <summary>Static rendering, with enhanced navigation.</summary>
    Static,
    Server,
    WebAssembly,
}
