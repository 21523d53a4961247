/**
 * A binary heap of the items 0 up to a capacity. The least key comes first, then the least item.
 */
export class Heap {
  size: number = 0;
  /** The key that each item last had. */
  readonly keys: Float64Array;
  private readonly items: Int32Array;
  /** The keys again, beside their items, which spares a comparison two far reads. */
  private readonly placedKeys: Float64Array;
  /** One more than each item's place, or 0. */
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
    this.placedKeys = new Float64Array(capacity);
    this.places = new Int32Array(capacity);
  }

  /** Adds an item, or changes its key. */
  set(item: number, key: number): void {
    this.keys[item] = key;
    if (this.places[item] === 0) this.put(item, key, this.siftUp(item, key, this.size++));
    else this.settle(item, key, this.places[item] - 1);
  }

  peek(): number {
    return this.items[0];
  }

  pop(): number {
    const first = this.items[0];
    this.remove(first);
    return first;
  }

  remove(item: number): void {
    const place = this.places[item] - 1;
    if (place < 0) return;
    this.places[item] = 0;
    const last = --this.size;
    if (place < last) this.settle(this.items[last], this.placedKeys[last], place);
  }

  clear(): void {
    while (this.size > 0) this.places[this.items[--this.size]] = 0;
  }

  private settle(item: number, key: number, place: number): void {
    const risen = this.siftUp(item, key, place);
    this.put(item, key, risen < place ? risen : this.siftDown(item, key, place));
  }

  private siftUp(item: number, key: number, place: number): number {
    const { items, placedKeys } = this;
    for (let parent = (place - 1) >> 1; place > 0; parent = (place - 1) >> 1) {
      if (this.precedes(parent, item, key)) break;
      this.put(items[parent], placedKeys[parent], place);
      place = parent;
    }
    return place;
  }

  private siftDown(item: number, key: number, place: number): number {
    const { items, placedKeys, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(child + 1, items[child], placedKeys[child])) child++;
      if (!this.precedes(child, item, key)) break;
      this.put(items[child], placedKeys[child], place);
      place = child;
    }
    return place;
  }

  /** Whether the item at a place comes before this one. */
  private precedes(place: number, item: number, key: number): boolean {
    const own = this.placedKeys[place];
    return own < key || (own === key && this.items[place] < item);
  }

  private put(item: number, key: number, place: number): void {
    this.items[place] = item;
    this.placedKeys[place] = key;
    this.places[item] = place + 1;
  }
}
