import "./frame-setup.js";
import mermaid from "mermaid";
import { serve } from "../shared/serve.js";

const longestSource = 20_000;
const longestSvg = 2_000_000;
const longestAlt = 500;

addEventListener("message", ({ source, ports }) => {
  if (source === parent && ports[0]) serve(ports[0], { work: draw });
});

async function draw({ source }) {
  if (source.length > longestSource) throw new Error("The source is too long.");
  const light = await render(source, "default");
  const dark = await render(source, "dark");
  return {
    light: toImage(light),
    dark: toImage(dark),
    description: textOf(light, ":scope > title, :scope > desc", ". "),
    words: textOf(light, "text, foreignObject", ", ").slice(0, longestAlt),
  };
}

async function render(source, theme) {
  mermaid.initialize({
    theme,
    securityLevel: "strict",
    startOnLoad: false,
    suppressErrorRendering: true,
    maxEdges: 300,
    // An image has the system's fonts only.
    fontFamily: "system-ui, sans-serif",
  });
  const { svg } = await mermaid.render("diagram", source);
  if (svg.length > longestSvg) throw new Error("The result is too large.");

  // Mermaid writes HTML, and an image must be XML.
  return new DOMParser().parseFromString(svg, "text/html").querySelector("svg");
}

function toImage(svg) {
  const box = svg.viewBox.baseVal;
  const width = Math.ceil(box?.width || parseFloat(svg.style.maxWidth) || 400);
  const height = Math.ceil(box?.height || 150);
  svg.setAttribute("width", width);
  svg.setAttribute("height", height);
  svg.style.removeProperty("max-width");
  return { svg: new XMLSerializer().serializeToString(svg), width, height };
}

function textOf(svg, selector, separator) {
  const texts = [...svg.querySelectorAll(selector)].map((node) => node.textContent.trim());
  return [...new Set(texts.filter(Boolean))].join(separator);
}
