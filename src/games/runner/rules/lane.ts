/** Keeps one of the state's lists, and reuses the entries that leave it. */
export class Lane<Item extends object> {
  readonly #items: Item[];
  readonly #spares: Item[] = [];

  constructor(items: Item[]) {
    this.#items = items;
  }

  /** Appends an entry. The caller must set every field. */
  add(): Item {
    const item = this.#spares.pop() ?? ({} as Item);
    this.#items.push(item);
    return item;
  }

  removeAt(index: number): void {
    const items = this.#items;
    this.#spares.push(items[index]);
    for (let next = index + 1; next < items.length; next++) items[next - 1] = items[next];
    items.pop();
  }
}
