/** A division of the nodes: `groups[node]` runs from 0 up to `count`, and no group is empty. */
export interface Partition {
  readonly count: number;
  readonly groups: Int32Array;
}

/** The partition that some labels, all below their count, make. Groups go by first appearance. */
export function partitionOf(labels: Int32Array, labelCount: number = labels.length): Partition {
  const numbers = new Int32Array(labelCount).fill(-1);
  const groups = new Int32Array(labels.length);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    if (numbers[labels[node]] < 0) numbers[labels[node]] = count++;
    groups[node] = numbers[labels[node]];
  }
  return { count, groups };
}

export function groupSizes({ count, groups }: Partition): Int32Array {
  const sizes = new Int32Array(count);
  for (let node = 0; node < groups.length; node++) sizes[groups[node]]++;
  return sizes;
}

/** 0, 1, 2 and so on: each node in a group of its own, or the nodes in table order. */
export function identity(count: number): Int32Array {
  const positions = new Int32Array(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return positions;
}

/** Each item's place in an order of all items. */
export function ranksOf(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) ranks[order[place]] = place;
  return ranks;
}

/** Moves an item to a place in `order`, by a swap. `places` is the inverse of `order`. */
export function swapInto(order: Int32Array, places: Int32Array, item: number, place: number): void {
  const displaced = order[place];
  order[places[item]] = displaced;
  places[displaced] = places[item];
  order[place] = item;
  places[item] = place;
}
