import { element } from "../shared/dom.js";
import { icon } from "../shared/tools.js";

const step = 1.4;
const smallest = 0.5;
const largest = 16;

/** Shows a diagram over the page. It scrolls as any box does, so arrow keys and touch move it. */
export function openZoom(host, images, { width, height }) {
  const label = (name) => host.getAttribute(`${name}-label`);
  const picture = element("div", { class: "picture" }, ...images.map((image) => image.cloneNode()));
  const pane = element("div", { class: "pane", tabindex: 0, autofocus: "", role: "group" }, picture);
  pane.ariaLabel = host.getAttribute("label");
  const dialog = element("dialog", { part: "zoom-dialog", "aria-label": label("zoom") }, pane);
  let scale = 1;

  const zoomTo = (wanted) => {
    const middleX = (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth;
    const middleY = (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight;
    const fitted = Math.min(pane.offsetWidth - 48, ((pane.offsetHeight - 48) * width) / height, 2 * width);
    scale = Math.min(largest, Math.max(smallest, wanted));
    picture.style.width = `${fitted * scale}px`;
    pane.scrollTo(middleX * pane.scrollWidth - pane.clientWidth / 2, middleY * pane.scrollHeight - pane.clientHeight / 2);
  };
  const keys = { "+": () => zoomTo(scale * step), "=": () => zoomTo(scale * step), "-": () => zoomTo(scale / step), 0: () => zoomTo(1) };

  const button = (name, outline, act) => {
    const created = element("button", { type: "button", title: label(name), "aria-label": label(name) }, icon(outline));
    created.addEventListener("click", act);
    return created;
  };
  dialog.append(element(
    "div",
    { class: "bar" },
    button("zoom-in", "M8 3v10M3 8h10", keys["+"]),
    button("zoom-out", "M3 8h10", keys["-"]),
    button("close", "M4 4l8 8M12 4l-8 8", () => dialog.close())));

  dialog.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey) keys[event.key]?.();
  });

  // A pinch on a touchpad comes as a wheel with Ctrl.
  pane.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoomTo(scale * Math.exp(-event.deltaY / 200));
  }, { passive: false });

  pane.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && event.buttons === 1 && event.target !== pane) pane.scrollBy(-event.movementX, -event.movementY);
  });
  pane.addEventListener("dragstart", (event) => event.preventDefault());
  dialog.addEventListener("close", () => dialog.remove());

  host.shadowRoot.append(dialog);
  dialog.showModal();
  zoomTo(1);
}
