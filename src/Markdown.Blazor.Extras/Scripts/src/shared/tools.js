import { element } from "./dom.js";

const feedbackTime = 2_000;

/** The buttons of a block, and a status that says what became of a copy. */
export class Tools {
  #status = element("span", { role: "status" });
  element = element("div", { class: "tools" }, this.#status);
  #host;
  #buttons = new Map();
  #timer;

  constructor(host) {
    this.#host = host;
  }

  /** Adds a button. It shows while the host has its label, in the attribute that is named after it. */
  add(name, content, act) {
    const button = element("button", { type: "button", part: name }, ...content);
    button.addEventListener("click", () => act(button));
    this.#buttons.set(name, button);
    this.update();
  }

  addCopy(name, content, read) {
    this.add(name, [...content, icon("M2.5 8.5l3.5 3.5 7.5-8", "tick")], (button) => this.#copy(button, read()));
  }

  update() {
    const shown = [];
    for (const [name, button] of this.#buttons) {
      const label = this.#host.getAttribute(`${name}-label`);
      if (label === null) continue;
      button.ariaLabel = button.title = label;
      shown.push(button);
    }
    if (shown.length !== this.element.childElementCount - 1) this.element.replaceChildren(this.#status, ...shown);
  }

  async #copy(button, text) {
    const copied = await this.#write(button, text);
    this.#clear();
    this.#status.textContent = this.#host.getAttribute(copied ? "copied-label" : "copy-failed-label");
    button.classList.toggle("copied", copied);
    this.#timer = setTimeout(() => this.#clear(), feedbackTime);
  }

  #clear() {
    clearTimeout(this.#timer);
    this.#status.textContent = "";
    for (const button of this.#buttons.values()) button.classList.remove("copied");
  }

  async #write(button, text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // Pages served over plain HTTP have no clipboard API.
      const field = element("textarea", { readonly: "" }, text);
      this.element.append(field);
      field.select();
      const copied = document.execCommand("copy");
      field.remove();
      button.focus();
      return copied;
    }
  }
}

export function copyIcon() {
  return icon("M5.5 5.5h9v9h-9zM2.5 10.5h-1v-9h9v1", "sheets");
}

export function icon(outline, name = "") {
  const create = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const svg = create("svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("class", name);
  svg.ariaHidden = "true";
  svg.appendChild(create("path")).setAttribute("d", outline);
  return svg;
}
