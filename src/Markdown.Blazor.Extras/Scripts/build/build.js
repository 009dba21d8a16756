// Writes ../wwwroot. Bundles.targets runs it from the Scripts folder.
import { mkdir, writeFile } from "node:fs/promises";
import { build, transform } from "esbuild";
import { copyGrammars } from "./grammars.js";
import { copyMathFonts } from "./math-fonts.js";
import { grammarNotices, packageNotices } from "./notices.js";

const outdir = "../wwwroot";
await mkdir(outdir, { recursive: true });
const { grammars, names, needs } = await copyGrammars(`${outdir}/grammars`);
const { fonts, css } = await copyMathFonts(`${outdir}/fonts`);

// Style sheets become strings, for shadow roots to adopt.
const cssAsText = {
  name: "css-as-text",
  setup: (bundler) => bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
    const sheet = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
    return { contents: sheet.outputFiles[0].text, loader: "text" };
  }),
};

const constants = {
  GRAMMAR_NAMES: names,
  GRAMMAR_NEEDS: needs,
  KATEX_FONTS: fonts,
  KATEX_CSS: (await transform(css, { loader: "css", minify: true })).code,
};

const shared = {
  outdir,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  logLevel: "warning",
  plugins: [cssAsText],
  define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
};

// No code splitting: Blazor lists every script of a package in the import map of every page.
const results = await Promise.all([
  build({
    ...shared,
    format: "esm",
    external: ["./code.js", "./formula.js", "./diagram.js", "./table.js", "./link.js"],
    entryPoints: {
      "Markdown.Blazor.Extras.lib.module": "src/elements.js",
      code: "src/code/code-view.js",
      formula: "src/formula/formula-view.js",
      diagram: "src/diagram/diagram-view.js",
      table: "src/table/table-view.js",
      link: "src/link/confirm.js",
    },
  }),
  build({
    ...shared,
    format: "iife",
    entryPoints: {
      "code-worker": "src/code/worker.js",
      "formula-worker": "src/formula/worker.js",
      "diagram-frame": "src/diagram/frame.js",
    },
  }),
]);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const notices = [
  "Markdown.Blazor.Extras contains the following work of others.",
  ...await packageNotices(inputs),
  ...await grammarNotices(grammars),
];
await writeFile(`${outdir}/THIRD-PARTY-NOTICES.txt`, `${notices.join(`\n\n${"=".repeat(80)}\n\n`)}\n`);
