/** The latest results. Blazor replaces prerendered elements with new ones, which can then draw before the next paint. */
export class Recent {
  #entries = new Map();
  #size = 0;
  #capacity;

  /** The capacity is in the unit of the sizes given to set. */
  constructor(capacity) {
    this.#capacity = capacity;
  }

  get(key) {
    return this.#entries.get(key)?.value;
  }

  set(key, value, size) {
    this.#remove(key);
    this.#entries.set(key, { value, size });
    this.#size += size;
    while (this.#size > this.#capacity) this.#remove(this.#entries.keys().next().value);
  }

  #remove(key) {
    this.#size -= this.#entries.get(key)?.size ?? 0;
    this.#entries.delete(key);
  }
}
