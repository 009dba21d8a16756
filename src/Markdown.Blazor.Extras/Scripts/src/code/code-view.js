import { element, styleSheet } from "../shared/dom.js";
import { copyIcon, icon, Tools } from "../shared/tools.js";
import css from "./code.css";
import { download, fileName } from "./download.js";
import { findGrammar, Highlighter } from "./highlighter.js";
import { Lines } from "./lines.js";

const sheet = styleSheet(css);

// Past these, an element for every token would make the page slow. Such a block stays as Blazor rendered it.
const mostCharacters = 200_000;
const mostLines = 5_000;

export default class CodeView {
  #host;
  #code = element("code");
  #pre = element("pre", { part: "code", tabindex: 0 }, this.#code);
  #slot = element("slot");
  #lines = new Lines(this.#code);
  #tools;
  #source;
  #highlighter;

  constructor(host, root) {
    this.#host = host;
    this.#tools = new Tools(host);
    this.#tools.add("download", [icon("M8 2v8.5M4.5 7l3.5 3.5 3.5-3.5M2.5 13.5h11")], () => this.#download());
    this.#tools.addCopy("copy", [copyIcon()], () => this.#source);
    root.adoptedStyleSheets = [sheet];
    root.replaceChildren(this.#pre, this.#slot, this.#tools.element);
  }

  update(source) {
    const host = this.#host;
    const split = source.length <= mostCharacters ? source.split("\n") : [];
    const fits = split.length > 0 && split.length <= mostLines;
    this.#pre.hidden = !fits;
    this.#slot.classList.toggle("replaced", fits);
    this.#source = source;
    this.#tools.update();

    const firstChanged = this.#lines.setTexts(fits ? split : []);
    this.#lines.mark(host.getAttribute("marked-lines"));
    this.#number(host.getAttribute("first-line"));

    const grammar = findGrammar(host.getAttribute("language"));
    if (grammar !== this.#highlighter?.grammar) {
      this.#highlighter?.dispose();
      this.#highlighter = grammar && new Highlighter(grammar, this.#lines);
      if (!grammar) this.#lines.removeColours();
    }
    this.#highlighter?.update(firstChanged, fits && !host.hasAttribute("unfinished") ? source : undefined);
  }

  dispose() {
    this.#highlighter?.dispose();
  }

  #download() {
    download(this.#source, fileName(this.#host.getAttribute("file-name"), this.#host.getAttribute("language"), findGrammar));
  }

  #number(firstLine) {
    this.#code.classList.toggle("numbered", firstLine !== null);
    if (firstLine === null) return;
    this.#code.style.setProperty("--before-first", firstLine - 1);
    this.#code.style.setProperty("--digits", String(firstLine - 1 + this.#lines.count).length);
  }
}
