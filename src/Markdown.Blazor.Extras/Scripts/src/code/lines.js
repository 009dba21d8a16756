import { element } from "../shared/dom.js";

/** The lines of a code block and their elements. A token is [text, kind], and plain text has the empty kind. */
export class Lines {
  #parent;
  #lines = [];

  constructor(parent) {
    this.#parent = parent;
  }

  get count() {
    return this.#lines.length;
  }

  get tokens() {
    return this.#lines.map((line) => line.tokens);
  }

  textAt(index) {
    return this.#lines[index].text;
  }

  /** Changes only the lines that differ, and returns the index of the first. Colours stay until better ones arrive. */
  setTexts(texts) {
    const old = this.#lines;
    const shorter = Math.min(old.length, texts.length);
    let start = 0;
    while (start < shorter && old[start].text === texts[start]) start++;
    let end = 0;
    while (end < shorter - start && old.at(-1 - end).text === texts.at(-1 - end)) end++;

    const tail = old.slice(old.length - end);
    const reusable = old.slice(start, old.length - end);
    const changed = texts.slice(start, texts.length - end).map((text, index) => {
      const line = reusable[index] ?? this.#insertBefore(tail[0]);
      line.text = text;
      paint(line, line.tokens);
      return line;
    });
    for (const line of reusable.slice(changed.length)) line.element.remove();
    this.#lines = [...old.slice(0, start), ...changed, ...tail];
    return start;
  }

  colour(index, tokens) {
    paint(this.#lines[index], tokens);
  }

  removeColours() {
    for (const line of this.#lines) paint(line, []);
  }

  /** Takes ranges such as "1,3-4". */
  mark(ranges) {
    const marked = new Uint8Array(this.count);
    for (const range of ranges?.split(",") ?? []) {
      const [first, last = first] = range.split("-").map(Number);
      marked.fill(1, Math.max(first - 1, 0), last);
    }
    this.#lines.forEach((line, index) => line.element.classList.toggle("marked", marked[index] === 1));
  }

  #insertBefore(next) {
    const line = { text: "", tokens: [], element: element("span", { class: "line" }) };
    this.#parent.insertBefore(line.element, next?.element ?? null);
    return line;
  }
}

function paint(line, tokens) {
  const fitted = fit(tokens, line.text);
  const { element: parent, tokens: old } = line;
  // Nodes that stay the same keep the reader's selection.
  fitted.forEach(([text, kind], index) => {
    if (old[index]?.[0] === text && old[index][1] === kind) return;
    const node = kind ? element("span", { class: kind }, text) : text;
    if (index < old.length) parent.childNodes[index].replaceWith(node);
    else parent.append(node);
  });
  while (parent.childNodes.length > fitted.length) parent.lastChild.remove();
  parent.classList.toggle("blank", line.text === "");
  line.tokens = fitted;
}

/** Lays tokens over a text that may have changed since they were made. What is new continues the last token that fits. */
function fit(tokens, text) {
  // A selection leaves out a line that holds nothing at all.
  if (text === "") return [["\n", ""]];

  const fitted = [];
  let at = 0;
  for (const token of tokens) {
    if (at === text.length) break;
    if (!text.startsWith(token[0], at)) return [...fitted, [text.slice(at), token[1]]];
    fitted.push(token);
    at += token[0].length;
  }
  if (at === text.length) return fitted;
  const [last, kind] = fitted.pop() ?? ["", ""];
  return [...fitted, [last + text.slice(at), kind]];
}
