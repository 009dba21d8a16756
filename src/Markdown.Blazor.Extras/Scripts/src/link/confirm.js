import { element, styleSheet } from "../shared/dom.js";
import css from "./link.css";

const sheet = styleSheet(css);

/** Shows where a link leads. The way on is a real link, so that the browser opens it as it would have opened the first. */
export default function confirm(host, link, url, inNewTab) {
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  if (root.querySelector("dialog")) return;

  const target = inNewTab ? "_blank" : link.getAttribute("target") ?? "";
  const open = element("a", { href: url.href, target, rel: `${link.getAttribute("rel") ?? ""} noopener` }, host.getAttribute("open-label"));
  const cancel = element("button", { type: "button", autofocus: "" }, host.getAttribute("cancel-label"));
  const dialog = element(
    "dialog",
    { part: "dialog", role: "alertdialog", "aria-labelledby": "question", "aria-describedby": "host" },
    element("p", { id: "question" }, host.getAttribute("label")),
    element("p", { id: "host", dir: "ltr" }, url.host),
    element("p", { class: "address", dir: "ltr" }, url.href),
    element("div", {}, cancel, open));

  for (const choice of [open, cancel]) choice.addEventListener("click", () => dialog.close());
  dialog.addEventListener("close", () => {
    dialog.remove();
    link.focus();
  });

  root.adoptedStyleSheets = [sheet];
  if (!root.firstChild) root.append(element("slot"));
  root.append(dialog);
  dialog.showModal();
}
