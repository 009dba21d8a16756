using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Data;

/// <summary>Reads placeholders, conditions and loops. The data comes later, so changing it parses nothing.</summary>
internal sealed class DataPlugin() : MarkdownPlugin("data", PluginStage.Parse, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ReadsData = true;
        syntax.AddInline('{', PlaceholderRules.Read);
        syntax.AddInline('$', PlaceholderRules.SkipCurrencySign);
        syntax.AddGuardBlock(":", ConditionLines.Open);
        syntax.ClaimDirective(ConditionLines.If, CallForm.Container);
        syntax.ClaimDirective(ConditionLines.Each, CallForm.Container);
    }

    internal override ConstructSet? Subjects => ConstructSet.Data | Construct.RawHtml;

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        if (nodes.Hold(Construct.RawHtml)) nodes = PlaceholderRules.ReadInHtml(nodes, context);
        return nodes.Hold(ConstructSet.Data) ? Branches.Nest(nodes, context) : nodes;
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => DataWriting.Spell(node);

    /// <summary>Only a text that has ever held a condition pays for the search for broken ones.</summary>
    internal override void Prepare(PreparedSource source)
    {
        var memory = source.Memory<Sighting>(this);
        if (!memory.HasCondition)
        {
            var from = Math.Clamp(source.Edit.Start - ConditionLines.LongestStart, 0, source.Text.Length);
            var to = Math.Clamp(source.Edit.NewEnd + ConditionLines.LongestStart, from, source.Text.Length);
            memory.HasCondition = ConditionLines.MayBeIn(source.Text.AsSpan(from..to));
        }
        source.MayHoldConditions = memory.HasCondition;
    }

    private sealed class Sighting
    {
        public bool HasCondition { get; set; }
    }
}
