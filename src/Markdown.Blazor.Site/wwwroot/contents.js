import { closeOnLink, fragmentTarget } from "./dom.js";

/** Marks the link to the section that is being read. */
export function attach(element, signal) {
  let frame;
  const update = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => mark(element));
  };
  closeOnLink(element, signal);
  addEventListener("scroll", update, { capture: true, passive: true, signal });
  element.addEventListener("click", update, { signal });
  update();
}

function mark(element) {
  const links = [...element.querySelectorAll("a")];
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const current = links[currentIndex(headings)];
  for (const link of links) link.ariaCurrent = link === current ? "true" : null;
}

function currentIndex(headings) {
  const tops = headings.map((heading) => (heading?.checkVisibility() ? heading.getBoundingClientRect().top : Infinity));
  const passed = tops.findLastIndex((top) => top < innerHeight / 4);
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  if (!isAtEnd) return Math.max(0, passed);

  // The last headings cannot reach the top.
  const named = headings.indexOf(fragmentTarget());
  return named >= 0 && tops[named] >= 0 ? named : tops.findLastIndex(Number.isFinite);
}
