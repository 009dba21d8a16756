// Blazor takes over links to fragments and looks for the id without decoding it, so it never finds a heading such as
// "Über uns" or "概要". This scrolls to those, also on a static page, where no .NET code runs in the browser.

let arrivedAt = location.href;
let clickedOn;

// Blazor changes the address between these two. The page that is being left may have the same id as the next one.
addEventListener("click", () => (clickedOn = location.pathname + location.search), { capture: true });
addEventListener("click", (event) => {
  const link = event.target.closest?.(":is(.md-view, .md-toc) a");
  if (event.defaultPrevented && link?.href === location.href && link.pathname + link.search === clickedOn) scrollToEncodedFragment();
});

export function afterWebStarted(blazor) {
  // This also fires for each part of a streamed page, and the target may be in any of them.
  blazor.addEventListener("enhancedload", () => {
    if (location.href !== arrivedAt) scrollToEncodedFragment();
  });
}

function scrollToEncodedFragment() {
  const id = decode(location.hash.slice(1));
  if (`#${id}` !== location.hash && id !== "") {
    const target = document.getElementById(id);
    if (!target?.closest(".md-view")) return;
    target.scrollIntoView();
  }
  arrivedAt = location.href;
}

function decode(fragment) {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
