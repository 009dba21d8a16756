import { element } from "../shared/dom.js";

const feedbackTime = 2_000;

export class CopyButton {
  #button = element("button", { type: "button", part: "copy" }, icon());
  #status = element("span", { role: "status" });
  element = element("div", { class: "copy" }, this.#status, this.#button);
  #host;
  #source;
  #timer;

  constructor() {
    this.#button.addEventListener("click", () => this.#copy());
  }

  update(host, source) {
    this.#host = host;
    this.#source = source;
    this.#button.ariaLabel = this.#button.title = host.getAttribute("copy-label");
  }

  async #copy() {
    const copied = await this.#write();
    this.#status.textContent = this.#host.getAttribute(copied ? "copied-label" : "copy-failed-label");
    this.element.classList.toggle("copied", copied);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#status.textContent = "";
      this.element.classList.remove("copied");
    }, feedbackTime);
  }

  async #write() {
    try {
      await navigator.clipboard.writeText(this.#source);
      return true;
    } catch {
      // Pages served over plain HTTP have no clipboard API.
      const field = element("textarea", { readonly: "" }, this.#source);
      this.element.append(field);
      field.select();
      const copied = document.execCommand("copy");
      field.remove();
      this.#button.focus();
      return copied;
    }
  }
}

function icon() {
  const create = (name) => document.createElementNS("http://www.w3.org/2000/svg", name);
  const svg = create("svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.ariaHidden = "true";
  for (const [name, outline] of [["sheets", "M5.5 5.5h9v9h-9zM2.5 10.5h-1v-9h9v1"], ["tick", "M2.5 8.5l3.5 3.5 7.5-8"]]) {
    const path = svg.appendChild(create("path"));
    path.classList.add(name);
    path.setAttribute("d", outline);
  }
  return svg;
}
