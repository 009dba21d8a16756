import { copyFile, mkdir, readFile } from "node:fs/promises";

const fontFace = /@font-face\s*{[^}]*}/g;

/** Copies KaTeX's fonts, and takes them out of its style sheet: a shadow root ignores @font-face. */
export async function copyMathFonts(directory) {
  const css = await readFile("node_modules/katex/dist/katex.min.css", "utf8");
  const fonts = css.match(fontFace).map((rule) => ({
    family: rule.match(/font-family:"?([\w]+)/)[1],
    style: rule.match(/font-style:(\w+)/)[1],
    weight: rule.match(/font-weight:(\w+)/)[1],
    file: rule.match(/[\w-]+\.woff2/)[0],
  }));

  await mkdir(directory, { recursive: true });
  for (const { file } of fonts) await copyFile(`node_modules/katex/dist/fonts/${file}`, `${directory}/${file}`);
  return { fonts, css: css.replace(fontFace, "") };
}
