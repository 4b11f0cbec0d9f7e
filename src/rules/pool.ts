/** A list of what is in play, which keeps removed entries to use again. */
export class Pool<Item> {
  readonly live: Item[];
  readonly #spare: Item[] = [];
  readonly #create: () => Item;

  constructor(create: () => Item, live: Item[] = []) {
    this.#create = create;
    this.live = live;
  }

  /** The entry may hold old values: set them all. */
  add(): Item {
    const item = this.#spare.pop() ?? this.#create();
    this.live.push(item);
    return item;
  }

  /** The last entry takes its place, so a loop that removes must run backward. */
  removeAt(index: number): void {
    const { live } = this;
    this.#spare.push(live[index]);
    live[index] = live[live.length - 1];
    live.pop();
  }

  removeInOrder(index: number): void {
    const { live } = this;
    this.#spare.push(live[index]);
    live.copyWithin(index, index + 1).pop();
  }

  clear(): void {
    while (this.live.length > 0) this.removeAt(0);
  }
}
