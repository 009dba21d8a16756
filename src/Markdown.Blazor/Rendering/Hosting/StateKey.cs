using System.Globalization;
using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>
/// The <c>@key</c> of a component with <c>[PersistentState]</c>. Blazor stores that state under the types of the component and its parent
/// and this key, and stores none of the page's if two are equal. So the key is unique on its page, and comes out the same when the page is
/// prerendered and when it starts. A host keeps its key through edits, since another would make the component anew.
/// </summary>
internal sealed class StateKey
{
    /// <summary>A request, a circuit and a browser app each have their own services.</summary>
    private static readonly ConditionalWeakTable<IServiceProvider, Page> Pages = [];

    private readonly Page _page;
    private readonly string _call;
    private readonly int _copy;

    private StateKey(Page page, string call, int copy)
    {
        _page = page;
        _call = call;
        _copy = copy;
    }

    public string Value => string.Create(CultureInfo.InvariantCulture, $"{_call} {_copy}");

    /// <param name="call">The node.</param>
    /// <param name="scope">Its view.</param>
    /// <param name="isStatic">Whether it never starts. It must then not count among the copies of a call that does.</param>
    public static StateKey Take(ParentNode call, RenderScope scope, bool isStatic)
    {
        var view = string.Create(CultureInfo.InvariantCulture, $"{isStatic} {scope.View.SourceLength} {scope.Addresses.IdPrefix}");
        var name = string.Create(CultureInfo.InvariantCulture, $"{view} {scope.GetPosition(call.Span)} {HashOf(call)}");
        var page = Pages.GetOrCreateValue(scope.View.Services);
        return new(page, name, page.Take(name));
    }

    public void Release() => _page.Release(_call, _copy);

    /// <summary>A string's own hash code differs from one process to the next.</summary>
    private static uint HashOf(ParentNode call)
    {
        const uint Prime = 16_777_619;
        var hash = 0u;
        foreach (var (name, value) in call.Attributes)
        {
            foreach (var character in name + value) hash = (hash ^ character) * Prime;
        }
        return hash;
    }

    /// <summary>Numbers the calls that nothing else tells apart: those of a text that shows twice, or in repeated children.</summary>
    private sealed class Page
    {
        private readonly Dictionary<string, List<bool>> _taken = [];

        public int Take(string call)
        {
            lock (_taken)
            {
                if (!_taken.TryGetValue(call, out var copies)) _taken[call] = copies = [];
                var free = copies.IndexOf(false);
                if (free < 0) copies.Add(true);
                else copies[free] = true;
                return free < 0 ? copies.Count - 1 : free;
            }
        }

        public void Release(string call, int copy)
        {
            lock (_taken)
            {
                _taken[call][copy] = false;
                if (!_taken[call].Contains(true)) _taken.Remove(call);
            }
        }
    }
}
