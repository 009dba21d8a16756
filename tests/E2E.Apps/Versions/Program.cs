using System.Text.Json;
#if BUNIT
using Bunit;
#endif
using MarkdownBlazor;
using Versions;

// Renders each text in a JSON file, and replaces the file with the results.
var texts = JsonSerializer.Deserialize<string[]>(File.ReadAllText(args[0]))!;
File.WriteAllText(args[0], JsonSerializer.Serialize(await Pages.RenderAsync(texts)));

#if SANITIZER
Console.WriteLine(new Ganss.Xss.HtmlSanitizer().Sanitize("<b onclick=x>sanitized</b>"));
#endif
#if BUNIT
using var context = new BunitContext();
var view = context.Render<MarkdownView>(parameters => parameters.Add(v => v.Source, "<i>tested</i>"));
Console.WriteLine(view.Find("i").OuterHtml);
#endif
