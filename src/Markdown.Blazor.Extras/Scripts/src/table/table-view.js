import { element, styleSheet } from "../shared/dom.js";
import { copyIcon, Tools } from "../shared/tools.js";
import { toCsv } from "./csv.js";
import { toMarkdown } from "./markdown.js";
import css from "./table.css";

const sheet = styleSheet(css);

export default class TableView {
  #tools;
  #table;

  constructor(host, root) {
    this.#tools = new Tools(host);
    this.#tools.addCopy("copy-markdown", [element("span", {}, "Markdown"), copyIcon()], () => toMarkdown(this.#table));
    this.#tools.addCopy("copy-csv", [element("span", {}, "CSV"), copyIcon()], () => toCsv(this.#table));
    root.adoptedStyleSheets = [sheet];
    root.replaceChildren(element("slot"), this.#tools.element);
  }

  update(table) {
    this.#table = table;
    this.#tools.update();
  }

  dispose() {}
}
