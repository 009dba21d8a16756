import { closeOnLink } from "./dom.js";

export function attach(element, signal) {
  closeOnLink(element, signal);
  showCurrent(element);
  element.closest("[popover]")?.addEventListener("toggle", () => showCurrent(element), { signal });
}

/** Scrolls the list alone. scrollIntoView would move the page too. */
function showCurrent(element) {
  const list = element.closest("[popover]");
  const current = element.querySelector("[aria-current]")?.getBoundingClientRect();
  if (!list || !current) return;

  const frame = list.getBoundingClientRect();
  const bottom = Math.min(frame.bottom, innerHeight);
  if (current.top < frame.top || current.bottom > bottom) list.scrollTop += current.top - (frame.top + bottom) / 2;
}
