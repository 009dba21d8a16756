import { gridOf, isAside } from "./grid.js";

const number = /^[+-](?:\d[\d,]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?%?$/i;

// A spreadsheet may also split at a semicolon, a tab or a line end, and then finds a cell's start after it.
const formulaStart = /(^|[;\t\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

export function toCsv(table) {
  return gridOf(table).map((row) => `${row.map((cell) => field(cell ? textOf(cell) : "")).join(",")}\r\n`).join("");
}

function field(typed) {
  const text = typed.replace(/ *\n[\n ]*/g, "\n").trim();
  const inert = number.test(text) ? text : text.replace(formulaStart, "$1'");
  return /[",;\t\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function textOf(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.replaceAll("\r", "\n");
  if (isAside(node)) return "";
  if (node.matches("img")) return node.alt;

  const text = [...node.childNodes].map(textOf).join("");
  if (node.matches(".md-citation, .md-footnote-call")) return `[${text}]`;
  return node.matches("br, p, li, pre, div, tr, h1, h2, h3, h4, h5, h6") ? `\n${text}\n` : text;
}
