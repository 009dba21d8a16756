import { mkdir, readFile, writeFile } from "node:fs/promises";
import { grammars as available, injections } from "tm-grammars";

// Every grammar is a file in every app that uses the package, so this is a choice. docs/extras.md repeats it.
const languages = `
  bat bicep c clojure cmake cpp csharp css csv dart diff docker dotenv elixir erlang fsharp go graphql groovy haskell html http
  ini java javascript json json5 jsonc jsonl jsx julia kotlin latex less log lua make markdown objective-c perl php powershell
  proto python r razor regexp ruby rust scala scss shellscript shellsession sql svelte swift toml tsx typescript vb vue xml yaml zig
`.trim().split(/\s+/);

const moreAliases = {
  xml: ["csproj", "fsproj", "vbproj", "props", "targets", "msbuild", "xaml", "axaml", "resx", "nuspec", "svg"],
  razor: ["cshtml", "blazor"],
  csharp: ["csx"],
  fsharp: ["fsx"],
  vb: ["vbnet", "vb.net"],
  diff: ["patch"],
  go: ["golang"],
  html: ["htm"],
  ini: ["editorconfig"],
  powershell: ["pwsh"],
  sql: ["tsql", "mysql", "postgresql"],
};

// Embedded in these, other languages are rare, and loading them all would cost megabytes.
const embeddedOnly = { markdown: [], latex: ["tex"], tex: [], ruby: [], cpp: ["cpp-macro"], "cpp-macro": [] };
const embeddedInComponents = ["html", "html-derivative", "css", "javascript", "typescript"];

/**
 * Copies the grammars as JSON, which keeps them out of the import map.
 * Returns the grammar for each name that a fence can have, and the files that each grammar needs.
 */
export async function copyGrammars(directory) {
  const byName = new Map([...available, ...injections].map((grammar) => [grammar.name, grammar]));
  const needs = Object.fromEntries(languages.map((name) => [name, [...withEmbedded(name, byName)]]));
  const grammars = [...new Set(Object.values(needs).flat())].sort().map((name) => byName.get(name));

  await mkdir(directory, { recursive: true });
  for (const { name, license } of grammars) {
    if (/GPL|GNU|MPL/.test(license)) throw new Error(`The grammar ${name} is under ${license}, which the package must not pass on.`);
    const grammar = JSON.parse(await readFile(`node_modules/tm-grammars/grammars/${name}.json`, "utf8"));
    await writeFile(`${directory}/${name}.json`, JSON.stringify(grammar));
  }

  const names = languages.flatMap((name) => [name, ...byName.get(name).aliases ?? [], ...moreAliases[name] ?? []].map((alias) => [alias, name]));
  return { grammars, names, needs };
}

function withEmbedded(language, byName) {
  const found = new Set([language]);
  for (const name of found) {
    const embedded = embeddedOnly[name] ?? byName.get(name).embedded ?? [];
    const isComponent = name === "vue" || name === "svelte";
    for (const inner of embedded) {
      if (!isComponent || embeddedInComponents.includes(inner)) found.add(inner);
    }
  }
  return found;
}
