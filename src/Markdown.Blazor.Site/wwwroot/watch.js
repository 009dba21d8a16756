/** Shows a static page anew when the site's version is no longer the page's. */
export function attach(element, signal) {
  let events;

  // A browser has few connections to one host, so only a visible page keeps one.
  const connect = () => {
    events?.close();
    if (document.hidden || signal.aborted) return;
    events = new EventSource(element.getAttribute("endpoint"));
    events.onmessage = ({ data: version }) => version !== element.getAttribute("version") && refresh();
  };
  document.addEventListener("visibilitychange", connect, { signal });
  signal.addEventListener("abort", connect);
  connect();
}

/** Blazor patches the page in place, which keeps its scroll position. With a fragment in the address it would only scroll there. */
function refresh() {
  const { hash, pathname, search } = location;
  const position = { left: scrollX, top: scrollY, behavior: "instant" };
  const restore = () => {
    Blazor.removeEventListener("enhancedload", restore);
    if (location.pathname !== pathname) return;
    history.replaceState(history.state, "", pathname + search + hash);
    scrollTo(position);
  };
  Blazor.addEventListener("enhancedload", restore);
  history.replaceState(history.state, "", pathname + search);
  Blazor.navigateTo(pathname + search, { replaceHistoryEntry: true });
}
