namespace MarkdownBlazor.Binding;

/// <summary>A registration's own condition on a call. Rules are records so that equal registrations compare equal.</summary>
internal abstract record CallRule
{
    /// <summary>Why the call is rejected, or null.</summary>
    public abstract string? Check(ComponentNode call, ComponentOptions options);

    public sealed record NeedsAttribute(string Attribute, string? Message) : CallRule
    {
        public override string? Check(ComponentNode call, ComponentOptions options) =>
            call.Attributes.Any(given => ComponentName.Comparer.Equals(options.NameFor(given.Name), options.NameFor(Attribute)))
                ? null : Message ?? $"'{call.Name}' needs the attribute '{Attribute}'.";
    }

    public sealed record NeedsForm(CallForm Form, string? Message) : CallRule
    {
        public override string? Check(ComponentNode call, ComponentOptions options) =>
            call.Form == Form ? null : Message ?? $"Write '{call.Name}' as " + Form switch
            {
                CallForm.Text => $":{call.Name}[…] in running text.",
                CallForm.Leaf => $"::{call.Name}[…] alone on a line.",
                CallForm.Container => $":::{call.Name} and ::: around blocks.",
                CallForm.Shortcode => "a shortcode.",
                _ => $"<{call.Name}>.",
            };
    }

    public sealed record Custom(Func<ComponentNode, string?> Reason) : CallRule
    {
        public override string? Check(ComponentNode call, ComponentOptions options) => Reason(call);
    }
}
