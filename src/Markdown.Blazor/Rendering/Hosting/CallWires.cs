using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;
using MarkdownBlazor.Filling;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Joins one version of a call to its view's state and actions.</summary>
internal sealed class CallWires(ComponentNode call, Registration registration, RenderScope scope, ComponentHost host)
{
    private readonly List<Func<bool>> _stillHolds = [];

    /// <summary>Whether the state or the actions have changed in a way that concerns the call.</summary>
    public bool IsStale => !_stillHolds.TrueForAll(static holds => holds());

    private FormState Form => scope.View.Form;

    public static CallWires? Of(Call call, RenderScope scope, ComponentHost host) =>
        call.Node is ComponentNode node && node.Attributes.Any(static attribute => attribute.IsParameter)
            ? new(node, call.Registration, scope, host)
            : null;

    public void AddTo(Dictionary<string, object?> parameters)
    {
        var handlers = new Dictionary<ParameterSchema, Func<object?, Task>>();
        foreach (var attribute in call.Attributes)
        {
            if (Wiring.KindOf(attribute, registration) == WireKind.Binding) Bind(attribute, parameters, handlers);
        }
        foreach (var attribute in call.Attributes)
        {
            if (Wiring.KindOf(attribute, registration) == WireKind.Action) Connect(attribute, handlers);
        }
        foreach (var (callback, handler) in handlers)
            parameters[callback.Name] = Callbacks.Of(callback.Type, value => host.ContainAsync(() => handler(value)));
    }

    private void Bind(
        NodeAttribute binding, Dictionary<string, object?> parameters, Dictionary<ParameterSchema, Func<object?, Task>> handlers)
    {
        if (Wiring.FindPair(binding.Name, registration) is not var (parameter, changed)) return;
        var key = Wiring.KeyOf(binding.Value);
        var isSet = Form.Values.TryGetValue(key, out var value);
        _stillHolds.Add(() => Form.Values.TryGetValue(key, out var now) == isSet && Equals(now, value));

        // Without a value the component has its own default, and else the plain attribute's value would come back.
        if (isSet && !Equals(value, parameters.GetValueOrDefault(parameter.Name)))
        {
            if (Form.CameFrom(key, value, parameter)) parameters[parameter.Name] = value;
            else if (value is not null && TryConvert(value, parameter, key, out var converted)) parameters[parameter.Name] = converted;
            else parameters.Remove(parameter.Name);
        }

        if (registration.Schema!.Find(parameter.Name + "Expression") is { } expression && !parameters.ContainsKey(expression.Name)
            && host.FieldFor(expression) is { } field)
        {
            parameters[expression.Name] = field;
        }
        handlers[changed] = entered => scope.View.EnterAsync(key, entered, parameter);
    }

    /// <summary>The state may hold what an author gave another parameter, so it is judged as an author's value for this one.</summary>
    private bool TryConvert(object value, ParameterSchema parameter, string key, out object? converted)
    {
        converted = null;
        var reader = new ValueReader(scope.Components.JsonContext, scope.Options.Limits.MaxGrowth);
        var answer = Answer.To(value, parameter.Type == typeof(string) ? ValueForm.Attribute : ValueForm.Typed, reader);
        var attribute = new NodeAttribute(parameter.Name, TypedValues.Tie(answer.Text, value));

        var policy = scope.Processor.Policy;
        var reachesAddress = policy.IsStrict && Exposure.MayLoad(call, attribute, registration);
        if (answer.Kind == AnswerKind.Value && !reachesAddress
            && new AttributeFilter(policy, call, registration, null).Check(attribute) is { } allowed
            && ValueConverter.TryConvert(allowed.Value, parameter, scope.Components.JsonContext, out converted))
        {
            return true;
        }

        var message = $"The state's {Notice.Quote(key)} is refused, or is not a value for '{parameter.Name}' on '{call.Name}'.";
        ViewLog.Diagnostic(scope.View.Logger, new(DataCodes.BadBinding, DiagnosticSeverity.Warning, scope.GetPosition(call.Span), message));
        return false;
    }

    private void Connect(NodeAttribute attribute, Dictionary<ParameterSchema, Func<object?, Task>> handlers)
    {
        var name = scope.View.Actions?.Find(attribute.Value);
        _stillHolds.Add(() => scope.View.Actions?.Find(attribute.Value) == name);
        if (name is null || call.IsUnfinished) return;

        var callback = registration.FindParameter(attribute.Name)!;
        var bound = handlers.GetValueOrDefault(callback);
        handlers[callback] = async value =>
        {
            if (bound is not null) await bound(value);
            await FireAsync(name, value);
        };
    }

    /// <summary>An event can arrive after the text or the app has moved on.</summary>
    private Task FireAsync(string name, object? value)
    {
        if (host.IsUnfinished || scope.View.Actions is not { } actions || actions.Find(name) is null) return Task.CompletedTask;

        var arguments = new Dictionary<string, string>(ComponentName.Comparer);
        foreach (var attribute in call.Attributes)
        {
            if (Wiring.KindOf(attribute, registration) == WireKind.Argument)
                arguments[Wiring.ArgumentName(attribute.Name)!] = attribute.Value;
        }
        return actions.InvokeAsync(new(name, arguments, NodeText.Of(call.Children, withAlt: true).Trim(), value, Form.Values));
    }
}
