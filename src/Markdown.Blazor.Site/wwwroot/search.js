import { create } from "./dom.js";
import { style } from "./search-style.js";

const dialogs = new WeakMap();

export function attach(host, signal) {
  if (!dialogs.has(host)) dialogs.set(host, new SearchDialog(host));
  addEventListener("keydown", (event) => isShortcut(event) && dialogs.get(host).open(event), { signal });
}

function isShortcut(event) {
  if (event.defaultPrevented || event.altKey) return false;
  const [target] = event.composedPath();
  const isTyping = target.isContentEditable || target.matches?.("input, textarea, select");
  return event.ctrlKey || event.metaKey ? event.key === "k" : event.key === "/" && !isTyping;
}

/** A button, and a dialog with a combobox whose options are links. They take the place of the form that works with no script. */
class SearchDialog {
  #host;
  #dialog;
  #input;
  #list;
  #status = create("p", { role: "status" });
  #request;

  constructor(host) {
    this.#host = host;
    const label = host.getAttribute("label");
    const shortcut = /Mac|iP/.test(navigator.platform) ? "⌘K" : "Ctrl K";
    const opener =
      create("button", { class: "opener", part: "button", "aria-haspopup": "dialog", "aria-keyshortcuts": "Control+K Meta+K /" });
    opener.append(create("span", {}, label), create("kbd", { "aria-hidden": true }, shortcut));
    const closer = create("button", { class: "closer" }, host.getAttribute("close-label"));
    const combobox = { role: "combobox", "aria-controls": "results", "aria-expanded": false, "aria-autocomplete": "list" };
    this.#input = create("input", { ...combobox, "aria-label": label, placeholder: label, autocomplete: "off", enterkeyhint: "go" });
    this.#list = create("div", { role: "listbox", id: "results", "aria-label": host.getAttribute("count-label"), hidden: "" });
    this.#dialog = create("dialog", { part: "dialog", "aria-label": label }, create("div", { class: "bar" }, this.#input, closer));
    this.#dialog.append(this.#list, this.#status);

    const root = host.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [style];
    root.append(opener, this.#dialog);

    opener.addEventListener("click", (event) => this.open(event));
    closer.addEventListener("click", () => this.#dialog.close());
    this.#input.addEventListener("input", () => this.#search());
    this.#input.addEventListener("keydown", (event) => this.#press(event));
    this.#list.addEventListener("pointermove", ({ target }) => target.closest("a") && this.#select(target.closest("a")));
    this.#dialog.addEventListener("click", ({ target }) => (target === this.#dialog || target.closest("a")) && this.#dialog.close());
  }

  open(event) {
    event.preventDefault();
    this.#dialog.showModal();
    this.#input.select();

    // Even an empty query has the server build its index, while the reader types.
    this.#search();
  }

  get #selected() {
    return this.#list.querySelector("[aria-selected=true]");
  }

  #search() {
    this.#request?.controller.abort();
    const controller = new AbortController();
    this.#request = { controller, done: this.#fetch(this.#input.value.trim(), controller.signal) };
  }

  async #fetch(query, signal) {
    try {
      const response = await fetch(`${this.#host.getAttribute("endpoint")}?q=${encodeURIComponent(query)}`, { signal });
      const results = await response.json();
      const summary =
        results.length > 0 ? `${this.#host.getAttribute("count-label")}: ${results.length}` : this.#host.getAttribute("empty-label");
      this.#show(results, query && summary);
    } catch {
      if (!signal.aborted) this.#show([], this.#host.getAttribute("failed-label"));
    }
  }

  #show(results, status) {
    this.#list.replaceChildren(...results.map(toOption));
    this.#list.hidden = results.length === 0;
    this.#list.scrollTop = 0;
    this.#input.ariaExpanded = results.length > 0;
    this.#status.textContent = status;
    this.#select(this.#list.firstChild);
  }

  #select(option) {
    this.#selected?.setAttribute("aria-selected", false);
    option?.setAttribute("aria-selected", true);
    this.#input.setAttribute("aria-activedescendant", option?.id ?? "");
  }

  async #press(event) {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) return;
    event.preventDefault();

    // A fast typist presses Enter before the results of the last letter have come.
    await this.#request.done;
    if (event.key === "Enter") return this.#selected?.click();
    const next = event.key === "ArrowDown" ? (this.#selected?.nextSibling ?? this.#list.firstChild) : this.#selected?.previousSibling;
    this.#select(next ?? this.#list.lastChild);
    this.#selected?.scrollIntoView({ block: "nearest" });
  }
}

function toOption({ url, title, heading, excerpt, matches }, index) {
  const name = heading ? [create("small", {}, title), " ", create("strong", {}, heading)] : [create("strong", {}, title)];
  const text = create("span", { class: "excerpt", dir: "auto" });
  let shown = 0;
  for (const [start, end] of matches) {
    text.append(excerpt.slice(shown, start), create("mark", {}, excerpt.slice(start, end)));
    shown = end;
  }
  text.append(excerpt.slice(shown));
  return create("a", { role: "option", id: `result-${index}`, href: url, tabindex: -1, "aria-selected": false }, ...name, " ", text);
}
