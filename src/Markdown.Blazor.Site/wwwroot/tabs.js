import { create, fragmentTarget, sheet } from "./dom.js";

const storageKey = "md-tabs";
const mostRemembered = 50;
const sets = new Set();

const pageStyle = sheet(`
  @media screen { md-tab-set:defined > .md-tab > .md-tab-label { display: none; } }
  .md-tab-label { font-weight: 600; }`);

const style = sheet(`
  :host { display: block; --accent: var(--md-link, light-dark(#0a5cc7, #6cb0ff)); }
  [role="tablist"] {
    display: flex; overflow-x: auto; margin-block-end: var(--md-gap, 1rem);
    box-shadow: inset 0 -1px var(--md-border, light-dark(#d3d9e0, #39414c));
  }
  button {
    flex: none; padding: 0.45em 1em; border: 0; border-block-end: 2px solid transparent; background: none; font: inherit;
    font-weight: 500; color: var(--md-muted, light-dark(#545d68, #a0aab7)); cursor: pointer;
  }
  button:hover { color: inherit; }
  button[aria-selected="true"] { border-color: var(--accent); color: var(--accent); }
  :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; border-radius: 2px; }
  button:focus-visible { outline-offset: -2px; }
  @media (forced-colors: active) { button[aria-selected="false"] { border-color: Canvas; } }
  @media print { [role="tablist"] { display: none; } [role="tabpanel"] { display: block; } }`);

/** Draws ARIA tabs for its .md-tab children, which stay where Blazor put them and show through slots. */
export class TabSet extends HTMLElement {
  #root = this.attachShadow({ mode: "open", slotAssignment: "manual" });
  #observer = new MutationObserver(() => this.#draw());
  #tabs = [];
  #others = create("slot");
  #selected;

  connectedCallback() {
    if (!document.adoptedStyleSheets.includes(pageStyle)) document.adoptedStyleSheets.push(pageStyle);
    this.#root.adoptedStyleSheets = [style];
    this.#observer.observe(this, { childList: true, subtree: true, characterData: true });
    sets.add(this);
    this.#draw();
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    sets.delete(this);
  }

  /** Opens the panel that holds an element, and says whether it was closed. */
  reveal(element) {
    const tab = this.#tabs.find(({ content }) => content.contains(element));
    if (!tab || tab === this.#selected) return false;
    this.#select(tab);
    return true;
  }

  #draw() {
    const contents = [...this.children].filter((child) => child.matches(".md-tab"));
    const labels = contents.map((content) => content.querySelector(".md-tab-label")?.textContent.trim() ?? "");
    const isSame =
      contents.length === this.#tabs.length && this.#tabs.every((tab, i) => tab.content === contents[i] && tab.label === labels[i]);
    if (!isSame) this.#build(contents, labels);
    this.#others.assign(...[...this.children].filter((child) => !contents.includes(child)));
  }

  #build(contents, labels) {
    const preferred = [this.#selected?.label, ...remembered()].find((label) => labels.includes(label));
    this.#tabs = contents.map((content, i) => this.#createTab(content, labels[i], i));
    const list = create("div", { role: "tablist", part: "tablist" }, ...this.#tabs.map(({ button }) => button));
    list.addEventListener("keydown", (event) => this.#move(event));
    this.#root.replaceChildren(list, ...this.#tabs.map(({ panel }) => panel), this.#others);
    for (const { panel, content } of this.#tabs) panel.firstChild.assign(content);

    this.#select(this.#tabs[Math.max(0, labels.indexOf(preferred))]);

    // Blazor may be in the middle of adding the page.
    setTimeout(() => this.contains(fragmentTarget()) && revealFragment());
  }

  #createTab(content, label, index) {
    const button =
      create("button", { type: "button", role: "tab", part: "tab", id: `tab-${index}`, "aria-controls": `panel-${index}` }, label);
    const panel = create("div", { role: "tabpanel", tabindex: 0, id: `panel-${index}`, "aria-labelledby": button.id }, create("slot"));
    const tab = { label, content, button, panel };
    button.addEventListener("click", () => this.#choose(tab));
    return tab;
  }

  #select(selected) {
    this.#selected = selected;
    for (const tab of this.#tabs) {
      tab.button.setAttribute("aria-selected", tab === selected);
      tab.button.tabIndex = tab === selected ? 0 : -1;
      tab.panel.hidden = tab !== selected;
    }
  }

  #choose(tab) {
    const top = this.getBoundingClientRect().top;
    for (const set of sets) {
      const twin = set === this ? tab : set.#tabs.find(({ label }) => label === tab.label);
      if (twin) set.#select(twin);
    }

    // The panels above may have changed their height.
    scrollBy({ top: this.getBoundingClientRect().top - top, behavior: "instant" });
    remember(tab.label);
  }

  #move(event) {
    const forward = this.matches(":dir(rtl)") ? -1 : 1;
    const at = this.#tabs.indexOf(this.#selected);
    const index = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#choose(this.#tabs.at(index % this.#tabs.length));
    this.#selected.button.focus();
  }
}

function revealFragment() {
  const target = fragmentTarget();
  if (target && [...sets].filter((set) => set.reveal(target)).length > 0) target.scrollIntoView();
}

// Blazor follows a link within the page without a hashchange event.
const revealSoon = () => setTimeout(revealFragment);
addEventListener("hashchange", revealFragment);
globalThis.navigation?.addEventListener("currententrychange", revealSoon);
addEventListener("click", (event) => event.composedPath().some((node) => node.hash) && revealSoon());

// Storage throws where the reader has turned it off. Tabs then only lack their memory.
function remembered() {
  try {
    return [...JSON.parse(localStorage.getItem(storageKey) ?? "[]")];
  } catch {
    return [];
  }
}

function remember(label) {
  try {
    localStorage.setItem(storageKey, JSON.stringify([...new Set([label, ...remembered()])].slice(0, mostRemembered)));
  } catch {
    // See above.
  }
}
