// Blazor runs this file on every page, so it only defines the elements. The first one on a page loads its view.
// An element reads its children, which Blazor owns, and changes nothing but its shadow root.
import { LinkElement } from "./link/link-element.js";

define("md-code", readFence, () => import("./code.js"));
define("md-diagram", readFence, () => import("./diagram.js"));
define("md-formula", (host) => readFence(host) ?? readText(onlyChild(host, ".md-math")), () => import("./formula.js"));
define("md-table", (host) => host.querySelector("table") ?? undefined, () => import("./table.js"));
if (!customElements.get("md-link")) customElements.define("md-link", LinkElement);

function define(name, read, load) {
  if (customElements.get(name)) return;
  let loading;

  customElements.define(name, class extends HTMLElement {
    #observer = new MutationObserver(() => this.#update());
    #view;

    connectedCallback() {
      this.#observer.observe(this, { attributes: true, characterData: true, childList: true, subtree: true });
      // The children may come right after the element does.
      queueMicrotask(() => this.#update());
    }

    disconnectedCallback() {
      this.#observer.disconnect();
      // An element that is only being moved is back by then, and keeps its view.
      queueMicrotask(() => this.#update());
    }

    async #update() {
      const wanted = this.#view || (this.isConnected && read(this) !== undefined);
      const module = wanted && await (loading ??= load().catch(warn));
      if (!module) return;

      const source = this.isConnected ? read(this) : undefined;
      if (source === undefined) {
        this.#showChildren();
      } else {
        this.#view ??= new module.default(this, this.shadowRoot ?? this.attachShadow({ mode: "open" }));
        this.#view.update(source);
      }
    }

    #showChildren() {
      if (!this.#view) return;
      this.#view.dispose();
      this.#view = undefined;
      this.shadowRoot.adoptedStyleSheets = [];
      this.shadowRoot.replaceChildren(document.createElement("slot"));
    }
  });

  function warn(error) {
    console.warn(`<${name}> stays plain, because its script did not load.`, error);
    loading = undefined;
  }
}

// Anything but the expected shape is the work of an override or of another plugin, and is shown as it is.
function readFence(host) {
  return readText(onlyChild(onlyChild(host, "pre"), "code"))?.replace(/\n$/, "");
}

function onlyChild(parent, selector) {
  return parent?.childElementCount === 1 && parent.firstElementChild.matches(selector) ? parent.firstElementChild : undefined;
}

function readText(element) {
  return element?.childElementCount === 0 ? element.textContent : undefined;
}
