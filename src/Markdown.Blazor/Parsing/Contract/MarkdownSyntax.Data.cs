using MarkdownBlazor.Parsing.Rules;

namespace MarkdownBlazor;

public sealed partial class MarkdownSyntax
{
    /// <summary>Whether attributes may hold placeholders, bind the state and name actions.</summary>
    internal bool ReadsData { get; set; }

    /// <summary>Adds a block that hides something, which no other plugin's rule may take for its own.</summary>
    internal void AddGuardBlock(string triggers, BlockRule rule) => _blockParsers.Insert(0, new RuleParser(triggers, rule));
}
