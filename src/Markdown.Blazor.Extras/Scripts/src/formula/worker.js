import katex from "katex";
import { serve } from "../shared/serve.js";

const longestSource = 20_000;

// Macros can blow a short source up into more elements than a page can lay out. Honest TeX stays far below this.
const longestHtml = (tex) => Math.min(20_000 + 1_000 * tex.length, 1_000_000);

serve(self, { work: typeset });

function typeset({ tex, display }) {
  if (tex.length > longestSource) throw new Error("The source is too long.");

  // Without trust there are no links, images, classes or styles of the author's.
  const html = katex.renderToString(tex, { displayMode: display, trust: false, strict: "ignore", maxSize: 50, maxExpand: 1_000 });
  if (html.length > longestHtml(tex)) throw new Error("The result is too large.");

  // A Content-Security-Policy may refuse style attributes, but not styles set from script. Quotes in text are escaped.
  return html.replaceAll(' style="', ' data-style="');
}
