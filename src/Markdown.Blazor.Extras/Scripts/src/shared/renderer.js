import { Recent } from "./recent.js";

/** Turns sources into renderings through a queue, and remembers the latest. */
export class Renderer {
  #queue;
  #recent = new Recent(8_000_000);
  #wanted = new WeakMap();

  constructor(queue) {
    this.#queue = queue;
  }

  /** Calls show with the answer, unless the view has asked for something else by then. A known answer comes at once. */
  async request(view, job, show) {
    const key = JSON.stringify(job);
    const wish = { key };
    this.#wanted.set(view, wish);
    const isWanted = () => this.#wanted.get(view) === wish;

    if (!this.#recent.get(key)) {
      const answer = await this.#queue.run(() => isWanted() && !this.#recent.get(key) && job);
      if (answer?.unavailable) return isWanted() && show(answer);
      if (answer) this.#recent.set(key, answer, key.length + JSON.stringify(answer).length);
    }
    if (isWanted()) show(this.#recent.get(key));
  }

  cancel(view) {
    this.#wanted.delete(view);
  }
}
