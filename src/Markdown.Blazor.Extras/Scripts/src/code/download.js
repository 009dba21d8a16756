import { element } from "../shared/dom.js";

// By grammar. Any other language gets its grammar's name, which is its extension.
const extensions = {
  clojure: "clj", csharp: "cs", docker: "dockerfile", dotenv: "env", elixir: "ex", erlang: "erl", fsharp: "fs", haskell: "hs",
  javascript: "js", julia: "jl", kotlin: "kt", latex: "tex", make: "mk", markdown: "md", "objective-c": "m", perl: "pl",
  powershell: "ps1", python: "py", regexp: "txt", ruby: "rb", rust: "rs", shellscript: "sh", shellsession: "txt", typescript: "ts",
};

export function download(source, name) {
  const address = URL.createObjectURL(new Blob([`${source}\n`], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** A title is the author's text, so it keeps its extension only if that is one of the language that the block shows. */
export function fileName(title, language, findGrammar) {
  const grammar = findGrammar(language);
  const extension = extensions[grammar] ?? grammar ?? "txt";
  const name = (title ?? "").split(/[\\/]/).at(-1).replace(/[^\p{L}\p{N}._-]+/gu, "-").replace(/^[.-]+|[.-]+$/g, "").slice(0, 100);
  const own = /\.([^.]+)$/.exec(name)?.[1].toLowerCase();
  const fits = own === extension || (grammar !== undefined && findGrammar(own) === grammar);
  return fits ? name : `${name || "code"}.${extension}`;
}
