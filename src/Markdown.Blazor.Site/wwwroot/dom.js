/** Makes an element. Strings among the children become text, never markup. */
export function create(name, attributes = {}, ...children) {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

/** A sheet made in script needs no exception in a content security policy. */
export function sheet(css) {
  const result = new CSSStyleSheet();
  result.replaceSync(css);
  return result;
}

/** The element that the address's fragment names, if any. */
export function fragmentTarget() {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** Closes the popover around an element when one of its links is followed. Blazor keeps the page, so it would stay open. */
export function closeOnLink(element, signal) {
  element.addEventListener("click", ({ target }) => target.closest("a") && element.closest(":popover-open")?.hidePopover(), { signal });
}
