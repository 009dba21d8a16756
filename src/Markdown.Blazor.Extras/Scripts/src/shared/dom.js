export function element(name, attributes = {}, ...children) {
  const created = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, value);
  created.append(...children);
  return created;
}

/** A sheet made in script needs no request, and no leave from a Content-Security-Policy. */
export function styleSheet(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** Says why the source is shown instead of its rendering. */
export function errorNotice(label, detail) {
  const notice = element("span", { class: "error", part: "error" }, label);
  if (detail) notice.append(": ", element("span", { class: "detail", dir: "ltr" }, detail.length > 300 ? `${detail.slice(0, 300)}…` : detail));
  return notice;
}

const overflow = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const scroller = target.closest(".scroller");
    if (scroller?.scrollWidth > scroller?.clientWidth) scroller.tabIndex = 0;
    else scroller?.removeAttribute("tabindex");
  }
});

/** A box that scrolls sideways, and is a tab stop only while there is something to scroll to. */
export class Scroller {
  content = element("div", { class: "content" });
  box = element("div", { class: "scroller", part: "frame" }, this.content);

  constructor() {
    overflow.observe(this.box);
    overflow.observe(this.content);
  }

  dispose() {
    overflow.unobserve(this.box);
    overflow.unobserve(this.content);
  }
}
