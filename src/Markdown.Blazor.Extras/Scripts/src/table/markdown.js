import { gridOf, isAside } from "./grid.js";

const rules = { left: ":--", center: ":-:", right: "--:" };
const markers = { strong: "**", b: "**", em: "*", i: "*", del: "~~", s: "~~" };

export function toMarkdown(table) {
  const [head = [], ...body] = gridOf(table);
  const line = (cells) => `| ${cells.join(" | ")} |\n`;
  const row = (cells) => line(cells.map(cellOf));
  return row(head) + line(head.map((cell) => rules[cell?.align] ?? "---")) + body.map(row).join("");
}

function cellOf(cell) {
  return cell ? contentOf(cell).trim().replace(/ *\n[\n ]*/g, "<br>").replaceAll("|", "\\|") : "";
}

function contentOf(element) {
  return [...element.childNodes].map(write).join("");
}

function write(node) {
  if (node.nodeType === Node.TEXT_NODE) return escape(node.data);
  if (isAside(node)) return "";
  if (node.matches(".md-math")) return `$${node.textContent}$`;
  if (node.matches("code")) return node.textContent.split("\n").map(codeSpan).join("\n");
  if (node.matches("img")) return `![${escape(node.alt)}](${address(node.src)})`;
  if (node.matches(".md-citation, .md-footnote-call")) return `[${node.firstElementChild?.textContent ?? node.textContent}]`;

  const content = contentOf(node);
  const marker = markers[node.localName];
  if (marker && content.trim()) return content.replace(/\S(?:.*\S)?/s, (words) => marker + words + marker);
  if (node.matches("a[href]")) return `[${content}](${address(node.href)})`;
  if (node.matches("sub, sup, kbd, mark")) return `<${node.localName}>${content}</${node.localName}>`;
  if (node.matches("li")) return `\n${bulletOf(node)} ${content.trim()}\n`;
  return node.matches("br, p, pre, div, tr, h1, h2, h3, h4, h5, h6") ? `\n${content}\n` : content;
}

function bulletOf(item) {
  const list = item.parentElement;
  return list.matches("ol") ? `${list.start + [...list.children].indexOf(item)}.` : "-";
}

function escape(text) {
  return text.replace(/[\\`*[\]<]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~(?=~)|&(?=#?\w+;)|\$(?!\d)/gu, "\\$&");
}

function codeSpan(code) {
  let ticks = "`";
  while (code.includes(ticks)) ticks += "`";
  const padding = ticks.length > 1 ? " " : "";
  return code && ticks + padding + code + padding + ticks;
}

function address(url) {
  return url.replace(/[()]/g, "\\$&").replaceAll(" ", "%20");
}
