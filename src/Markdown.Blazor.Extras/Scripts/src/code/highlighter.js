import { workerQueue } from "../shared/job-queue.js";
import { Recent } from "../shared/recent.js";

const grammars = new Map(GRAMMAR_NAMES);
const queue = workerQueue(new URL("code-worker.js", import.meta.url), 10_000);
const recent = new Recent(500_000);

// Long blocks go in batches, so that they fill in from the top and take turns with the others.
const batchCharacters = 4_000;

const disposedBlocks = [];
let lastBlock = 0;

export function findGrammar(language) {
  return grammars.get(language?.toLowerCase());
}

/** Keeps the colours of one block up to date. The worker remembers its state after each line, so only changed lines are sent. */
export class Highlighter {
  #block = ++lastBlock;
  #lines;
  #coloured = 0;
  #firstChanged = 0;
  #key;
  #running = false;
  #failed = false;
  #disposed = false;

  constructor(grammar, lines) {
    this.grammar = grammar;
    this.#lines = lines;
  }

  /** The source is given once it is finished. */
  update(firstChanged, source) {
    this.#coloured = Math.min(this.#coloured, firstChanged);
    this.#firstChanged = Math.min(this.#firstChanged, firstChanged);
    const key = source && `${this.grammar} ${source}`;
    // Navigation may put other code into the same element, and that gets its own chance.
    if (key && key !== this.#key) this.#failed = false;
    this.#key = key;
    recent.get(this.#key)?.forEach((tokens, index) => this.#lines.colour(index, tokens));
    if (!this.#running) this.#run();
  }

  dispose() {
    this.#disposed = true;
    disposedBlocks.push(this.#block);
  }

  get #hasWork() {
    return !this.#disposed && !this.#failed && this.#coloured < this.#lines.count;
  }

  async #run() {
    this.#running = true;
    while (this.#hasWork) {
      let job;
      const answer = await queue.run(() => job = this.#nextJob());
      if (!answer || this.#disposed) continue;
      if ("error" in answer) this.#fail(answer.error);
      else if (answer.result) this.#apply(job.start, answer.result);
      // A new worker does not know the earlier lines.
      else this.#coloured = 0;
    }
    this.#running = false;
    if (this.#key && !this.#disposed && !this.#failed) recent.set(this.#key, this.#lines.tokens, this.#key.length);
  }

  #nextJob() {
    if (!this.#hasWork) return undefined;
    const texts = [];
    for (let index = this.#coloured, size = 0; index < this.#lines.count && size < batchCharacters; index++) {
      texts.push(this.#lines.textAt(index));
      size += texts.at(-1).length + 1;
    }
    this.#firstChanged = Infinity;
    return { block: this.#block, grammar: this.grammar, start: this.#coloured, texts, disposed: disposedBlocks.splice(0) };
  }

  #apply(start, lines) {
    // The first line that changed meanwhile has usually only grown, so its tokens are still the best there are.
    const end = Math.min(start + lines.length, this.#firstChanged + 1, this.#lines.count);
    for (let index = start; index < end; index++) this.#lines.colour(index, lines[index - start]);
    this.#coloured = Math.min(start + lines.length, this.#firstChanged);
  }

  #fail(reason) {
    console.warn(`A block of ${this.grammar} stays plain.`, reason);
    this.#failed = true;
    this.#coloured = 0;
    this.#lines.removeColours();
  }
}
