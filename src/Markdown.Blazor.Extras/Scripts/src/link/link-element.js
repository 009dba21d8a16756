// It decides at once, and loads only the dialog later. If that fails, the browser's own asks.
export class LinkElement extends HTMLElement {
  constructor() {
    super();
    for (const type of ["click", "auxclick"]) this.addEventListener(type, (event) => this.#check(event));
  }

  async #check(event) {
    const link = event.target.closest("a[href]");
    if (!link || event.button > 1 || event.defaultPrevented) return;

    const url = new URL(link.getAttribute("href"), document.baseURI);
    if (!url.hostname || url.origin === location.origin || this.#lists(url.hostname)) return;

    event.preventDefault();
    const inNewTab = event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey;
    const dialog = await import("./link.js").catch(() => undefined);
    if (dialog) dialog.default(this, link, url, inNewTab);
    else if (confirm(`${this.getAttribute("label")}\n${url.href}`)) open(url, "_blank", "noopener");
  }

  #lists(name) {
    const hosts = (this.getAttribute("hosts") ?? "").split(" ");
    return hosts.some((host) => (host.startsWith("*.") ? name.endsWith(host.slice(1)) : name === host));
  }
}
