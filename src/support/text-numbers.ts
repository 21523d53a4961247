/**
 * Numbers distinct texts in the order in which they come. A `Map` takes several times as long, as
 * it cannot be told its size and so grows step by step.
 */
export class TextNumbers {
  /** The text of each number. */
  readonly texts: string[] = [];
  /** A hash table with linear probing: a number plus 1, or 0 in a free place. */
  private readonly table: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    this.shift = Math.clz32(capacity + (capacity >>> 2) + 1);
    this.table = new Int32Array(2 ** (32 - this.shift));
  }

  numberOf(text: string): number {
    const { table, texts } = this;
    let place = hashOf(text) >>> this.shift;
    while (table[place] > 0 && texts[table[place] - 1] !== text) {
      place = (place + 1) & (table.length - 1);
    }
    return (table[place] ||= texts.push(text)) - 1;
  }
}

/** Multiplicative hashing, whose high bits depend on every character. */
function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at), 0x9e3779b1);
  }
  return hash;
}
