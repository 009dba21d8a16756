import { element, errorNotice, Scroller, styleSheet } from "../shared/dom.js";
import { workerQueue } from "../shared/job-queue.js";
import { Renderer } from "../shared/renderer.js";
import css from "./formula.css";

const sheets = [styleSheet(KATEX_CSS), styleSheet(css)];
const renderer = new Renderer(workerQueue(new URL("formula-worker.js", import.meta.url), 5_000));

// A font is fetched only when a formula uses it.
for (const { family, file, style, weight } of KATEX_FONTS) {
  document.fonts.add(new FontFace(family, `url("${new URL(`fonts/${file}`, import.meta.url)}")`, { style, weight, display: "swap" }));
}

export default class FormulaView {
  #host;
  #root;
  #scroller;
  #shownHtml;

  constructor(host, root) {
    this.#host = host;
    this.#root = root;
    root.adoptedStyleSheets = sheets;
    this.#showSource();
  }

  update(tex) {
    const display = this.#host.hasAttribute("display");
    renderer.request(this, { tex, display }, (answer) => {
      if (answer.result) this.#showFormula(answer.result, display);
      else if (answer.unavailable) this.#showSource();
      // Half a formula is no mistake: the last part that made sense stays.
      else if (!this.#host.hasAttribute("unfinished")) this.#showSource(errorNotice(this.#host.getAttribute("error-label"), answer.error));
    });
  }

  dispose() {
    renderer.cancel(this);
    this.#scroller?.dispose();
  }

  #showFormula(html, display) {
    if (html === this.#shownHtml) return;
    this.#shownHtml = html;
    const formula = element("span", { part: "formula" });
    formula.innerHTML = html;
    for (const styled of formula.querySelectorAll("[data-style]")) styled.style.cssText = styled.getAttribute("data-style");

    if (!display) {
      this.#root.replaceChildren(formula);
      return;
    }
    this.#scroller ??= new Scroller();
    this.#scroller.content.replaceChildren(formula);
    this.#root.replaceChildren(this.#scroller.box, element("slot", { class: "replaced" }));
  }

  #showSource(...notice) {
    this.#shownHtml = undefined;
    this.#root.replaceChildren(element("slot"), ...notice);
  }
}
