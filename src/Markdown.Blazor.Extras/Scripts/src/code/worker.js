import { createHighlighterCoreSync } from "@shikijs/core";
import { createJavaScriptRegexEngine } from "@shikijs/engine-javascript";
import { serve } from "../shared/serve.js";
import { kindOf, theme } from "./theme.js";

// The JavaScript engine needs no WebAssembly, which a Content-Security-Policy may refuse.
const shiki = createHighlighterCoreSync({ engine: createJavaScriptRegexEngine({ forgiving: true }), themes: [theme], langs: [], warnings: false });

// Patterns slow down sharply on long lines, which are minified code that nobody reads.
const longestLine = 2_000;

const loaded = new Set();

// For each block, the grammar's state after each line.
const blocks = new Map();

serve(self, { prepare: loadGrammar, work: tokenize });

async function loadGrammar({ grammar }) {
  const missing = GRAMMAR_NEEDS[grammar].filter((name) => !loaded.has(name));
  if (missing.length === 0) return;
  shiki.loadLanguageSync(await Promise.all(missing.map(async (name) => {
    const response = await fetch(`grammars/${name}.json`);
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    return response.json();
  })));
  for (const name of missing) loaded.add(name);
}

function tokenize({ block, grammar, start, texts, disposed }) {
  for (const id of disposed) blocks.delete(id);
  const states = blocks.get(block) ?? [];
  if (states.length < start) return undefined;
  states.length = start;
  blocks.set(block, states);

  return texts.map((text) => {
    const grammarState = states.at(-1);
    if (text.length > longestLine) {
      states.push(grammarState);
      return [];
    }

    // Shiki skips an empty line, though one ends a construct in some grammars. The page's queue keeps the time limit.
    const lines = shiki.codeToTokensBase(text || " ", { lang: grammar, theme: theme.name, grammarState, tokenizeTimeLimit: 0 });
    states.push(shiki.getLastGrammarState(lines));
    return lines[0].map(({ content, color }) => [content, kindOf(color)]);
  });
}
