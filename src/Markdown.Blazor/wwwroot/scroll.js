// The library's initializer decides whether to scroll: it has watched the page from the start, and no single view has.
export function scrollToId(id) {
  dispatchEvent(new CustomEvent("md-fragment-shown", { detail: id }));
}
