namespace MarkdownBlazor;

/// <summary>The stages of the pipeline, in the order in which they run.</summary>
public enum PluginStage
{
    /// <summary>Text becomes a tree.</summary>
    Parse,

    /// <summary>What the author wrote gets its meaning: directives become components, trigger lines become captions.</summary>
    Normalize,

    /// <summary>The tree gains what the author did not write: ids, links and line numbers.</summary>
    Compile,

    /// <summary>Last touches. The security policy follows this stage.</summary>
    Finalize,

    /// <summary>The tree becomes text. A view does not run this stage.</summary>
    Stringify,
}
