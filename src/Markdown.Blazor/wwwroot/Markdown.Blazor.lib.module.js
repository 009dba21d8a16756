// Scrolls to the address's fragment where Blazor does not: in text that comes late, and to a heading such as "Über uns" or "概要",
// whose id Blazor looks for without decoding it. That happens once for a navigation, and never after the reader has moved.

const lastTops = new WeakMap();

// What is on the page at first, the browser has scrolled to. Its position may also be one that a reload has restored.
let visit = newVisit(findTarget() !== undefined || scrollY > 0);
let clickedOn;

globalThis.navigation?.addEventListener("currententrychange", currentVisit);
addEventListener("popstate", currentVisit);
addEventListener("scroll", noteScroll, { capture: true, passive: true });

addEventListener("md-fragment-shown", ({ detail: id }) => {
  if (id === fragment()) scrollOnce(findTarget());
});

// Blazor changes the address between these two. The page that is being left may have the same id as the next one.
addEventListener("click", () => (clickedOn = pageOf(currentVisit().address)), { capture: true });
addEventListener("click", (event) => {
  const link = event.target.closest?.(":is(.md-view, .md-toc) a");
  const staysOnPage = event.defaultPrevented && link?.href === location.href && pageOf(link.href) === clickedOn;
  if (staysOnPage && `#${fragment()}` !== location.hash) findTargetInView()?.scrollIntoView();
});

export function afterWebStarted(blazor) {
  // This also fires for each part of a streamed page, and the target may be in any of them.
  blazor.addEventListener("enhancedload", () => scrollOnce(findTargetInView()));
}

function scrollOnce(target) {
  const { isSettled, moved } = currentVisit();
  if (!target || isSettled) return;
  visit.isSettled = true;
  if (![...moved].some((scroller) => scroller.contains(target))) target.scrollIntoView();
}

function currentVisit() {
  // Within a page, Blazor or the browser scrolls to whatever is there already.
  if (visit.address !== location.href) visit = newVisit(pageOf(visit.address) === pageOf(location.href) && findTarget() !== undefined);
  return visit;
}

function newVisit(isSettled) {
  const page = document.scrollingElement ?? document.documentElement;
  lastTops.set(page, page.scrollTop);
  return { address: location.href, isSettled, moved: new Set() };
}

// Only a move down counts. A navigation, or a page that gets shorter, moves up by itself.
function noteScroll({ target }) {
  const { isSettled, moved } = currentVisit();
  const scroller = target === document ? (document.scrollingElement ?? document.documentElement) : target;
  if (!isSettled && scroller.scrollTop > (lastTops.get(scroller) ?? 0)) moved.add(scroller);
  lastTops.set(scroller, scroller.scrollTop);
}

function findTarget() {
  const id = fragment();
  return id === "" ? undefined : (document.getElementById(id) ?? document.getElementsByName(id)[0]);
}

function findTargetInView() {
  const target = findTarget();
  return target?.closest(".md-view") ? target : undefined;
}

function pageOf(address) {
  return address.split("#")[0];
}

function fragment() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return location.hash.slice(1);
  }
}

// A view closes reasoning when it ends. What the reader has chosen for one stands instead.
const chosenOpen = new WeakMap();

addEventListener("click", ({ target }) => {
  const details = target.closest?.("details.md-reasoning > summary")?.parentElement;
  if (!details) return;
  const isWatched = chosenOpen.has(details);
  chosenOpen.set(details, !details.open);
  if (isWatched) return;
  new MutationObserver(() => {
    if (!details.open && chosenOpen.get(details)) details.open = true;
  }).observe(details, { attributeFilter: ["open"] });
});

// Escape hides a citation's preview until the reader comes to it again.
addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  for (const citation of document.querySelectorAll(".md-citation:is(:hover, :focus-within)")) {
    citation.toggleAttribute("data-md-dismissed", true);
    for (const type of ["pointerenter", "focusin"]) {
      citation.addEventListener(type, () => citation.removeAttribute("data-md-dismissed"), { once: true });
    }
  }
});
