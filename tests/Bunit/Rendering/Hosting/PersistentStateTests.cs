using Bunit;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public class PersistentStateTests : ViewContext
{
    [Fact]
    public void A_component_that_persists_state_keeps_its_instance_when_its_call_moves_or_changes()
    {
        Options.Components.Add<Remembering>();
        var view = Show("<Remembering name=a />\n\n<Remembering name=a />");
        var instances = view.FindComponents<Remembering>().Select(found => found.Instance).ToList();

        view.Edit("# Above\n\n<Remembering name=a />\n\n<Remembering name=b />");

        Assert.Equal(instances, view.FindComponents<Remembering>().Select(found => found.Instance));
    }

    private sealed class Remembering : ComponentBase
    {
        [Parameter]
        public string? Name { get; set; }

        [PersistentState]
        public string? Token { get; set; }
    }
}
