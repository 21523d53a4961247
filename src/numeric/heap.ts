/**
 * A binary heap of the items 0 up to a capacity. The least key comes first, then the least item.
 */
export class Heap {
  size: number = 0;
  /** The key that each item last had. */
  readonly keys: Float64Array;
  private readonly items: Int32Array;
  private readonly places: Int32Array;

  constructor(capacity: number) {
    this.keys = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
    this.places = new Int32Array(capacity).fill(-1);
  }

  /** Adds an item, or changes its key. */
  set(item: number, key: number): void {
    this.keys[item] = key;
    if (this.places[item] < 0) this.put(item, this.siftUp(item, this.size++));
    else this.settle(item, this.places[item]);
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
    const place = this.places[item];
    if (place < 0) return;
    this.places[item] = -1;
    if (place < --this.size) this.settle(this.items[this.size], place);
  }

  private settle(item: number, place: number): void {
    const risen = this.siftUp(item, place);
    this.put(item, risen < place ? risen : this.siftDown(item, place));
  }

  private siftUp(item: number, place: number): number {
    while (place > 0 && this.precedes(item, this.items[(place - 1) >> 1])) {
      this.put(this.items[(place - 1) >> 1], place);
      place = (place - 1) >> 1;
    }
    return place;
  }

  private siftDown(item: number, place: number): number {
    const { items, size } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], item)) break;
      this.put(items[child], place);
      place = child;
    }
    return place;
  }

  private precedes(a: number, b: number): boolean {
    return this.keys[a] < this.keys[b] || (this.keys[a] === this.keys[b] && a < b);
  }

  private put(item: number, place: number): void {
    this.items[place] = item;
    this.places[item] = place;
  }
}
