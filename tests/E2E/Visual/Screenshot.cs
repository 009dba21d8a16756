namespace MarkdownBlazor.Tests.E2E.Visual;

internal static class Screenshot
{
    // Islands, images, fonts and the elements of the extras all finish after the view has rendered.
    private const string IsDrawn = """
        () => {
          const all = selector => [...document.querySelectorAll(`#scenario ${selector}`)];
          const inside = (host, selector) => host.shadowRoot?.querySelector(selector);
          return all("button:disabled").length === 0
            && all("img").every(image => image.complete)
            && all("md-code[language]").every(code => inside(code, ".line span"))
            && all("md-formula").every(formula => inside(formula, "[part=formula], [part=error]"))
            && all("md-diagram").every(diagram => inside(diagram, "img")?.complete)
            && document.body.offsetHeight > 0 // Layout is what starts the loading of a font.
            && document.fonts.status === "loaded";
        }
        """;

    /// <summary>
    /// Takes the picture of a scenario's view, or else of the window, once everything is drawn and two pictures in a row are the same.
    /// </summary>
    public static async Task<byte[]> OfAsync(TestPage view)
    {
        await view.Page.WaitForFunctionAsync(IsDrawn);
        var options = new PageScreenshotOptions { Animations = ScreenshotAnimations.Disabled };
        if (view is ViewPage)
        {
            var box = (await view.Locator("#scenario").BoundingBoxAsync())!;
            options.Clip = new() { X = box.X, Y = box.Y, Width = box.Width, Height = MathF.Ceiling(box.Height) };
            options.FullPage = true;
        }

        byte[] previous = [];
        for (var attempt = 0; attempt < 10; attempt++)
        {
            var png = await view.Page.ScreenshotAsync(options);
            if (png.AsSpan().SequenceEqual(previous)) return png;
            previous = png;
        }
        throw new TimeoutException("The page kept changing.");
    }
}
