// Blazor loads this on every page of the app, so all but the tabs wait until a page has them. The elements draw into shadow roots
// or set attributes, and never move a node that Blazor owns.
import { TabSet } from "./tabs.js";

customElements.define("md-tab-set", TabSet);
defineLazily("md-site-search", () => import("./search.js"));
defineLazily("md-site-navigation", () => import("./navigation.js"), "page");
defineLazily("md-site-contents", () => import("./contents.js"), "page");
defineLazily("md-site-watch", () => import("./watch.js"));

/** The module's attach(element, signal) runs while the element is on the page, and again when the named attribute changes. */
function defineLazily(name, load, attribute) {
  customElements.define(
    name,
    class extends HTMLElement {
      static observedAttributes = attribute ? [attribute] : [];
      #attachment;

      async connectedCallback() {
        this.#attachment?.abort();
        this.#attachment = new AbortController();
        const { signal } = this.#attachment;
        const { attach } = await load();
        if (!signal.aborted) attach(this, signal);
      }

      disconnectedCallback() {
        this.#attachment.abort();
      }

      attributeChangedCallback() {
        if (this.isConnected) this.connectedCallback();
      }
    },
  );
}
