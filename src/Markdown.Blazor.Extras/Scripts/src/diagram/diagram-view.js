import { element, errorNotice, Scroller, styleSheet } from "../shared/dom.js";
import { JobQueue } from "../shared/job-queue.js";
import { Renderer } from "../shared/renderer.js";
import { icon, Tools } from "../shared/tools.js";
import css from "./diagram.css";
import { openFrame } from "./open-frame.js";
import { openZoom } from "./zoom.js";

const sheet = styleSheet(css);
const renderer = new Renderer(new JobQueue(openFrame, 15_000));

export default class DiagramView {
  #host;
  #root;
  #scroller = new Scroller();
  #tools;
  #shown;

  constructor(host, root) {
    this.#host = host;
    this.#root = root;
    this.#tools = new Tools(host);
    this.#tools.add("zoom", [icon("M9.5 2.5h4v4M13.5 2.5l-4.5 4.5M6.5 13.5h-4v-4M2.5 13.5l4.5-4.5")], () =>
      openZoom(host, [...this.#scroller.content.children], this.#shown.light));
    root.adoptedStyleSheets = [sheet];
    this.#showSource();
  }

  update(source) {
    this.#tools.update();
    if (this.#host.hasAttribute("unfinished")) {
      renderer.cancel(this);
      this.#showSource();
      return;
    }

    this.#scroller.box.classList.add("stale");
    renderer.request(this, { source }, ({ result, error }) => {
      if (result) this.#showPicture(result);
      else this.#showError(error);
    });
  }

  dispose() {
    renderer.cancel(this);
    this.#scroller.dispose();
    this.#shown = undefined;
  }

  // As an image, whatever is in the SVG can run no script, fetch nothing and style nothing else.
  #showPicture(picture) {
    this.#scroller.box.classList.remove("stale");
    if (picture === this.#shown) return;
    this.#shown = picture;

    const alt = picture.description || [this.#host.getAttribute("label"), picture.words].filter(Boolean).join(": ");
    const images = [image(picture.light, { class: "light", alt }), image(picture.dark, { class: "dark", alt: "" })];
    images[0].onerror = () => picture === this.#shown && this.#showError("");
    this.#scroller.content.style.setProperty("--width", `${picture.light.width}px`);
    this.#scroller.content.replaceChildren(...images);
    this.#root.replaceChildren(this.#scroller.box, element("slot", { class: "replaced" }), this.#tools.element);
  }

  #showError(detail) {
    this.#showSource(errorNotice(this.#host.getAttribute("error-label"), detail));
  }

  #showSource(...notice) {
    const isShown = this.#root.childElementCount === 1 && this.#root.firstElementChild.matches("slot");
    this.#shown = undefined;
    if (!isShown || notice.length > 0) this.#root.replaceChildren(element("slot"), ...notice);
  }
}

function image({ svg, width, height }, attributes) {
  return element("img", { ...attributes, part: "diagram", width, height, src: `data:image/svg+xml,${encodeURIComponent(svg.toWellFormed())}` });
}
