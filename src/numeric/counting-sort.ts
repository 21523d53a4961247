/** Compressed rows: group `key` is `members` from `offsets[key]` up to `offsets[key + 1]`. */
export interface Groups {
  readonly offsets: Int32Array;
  readonly members: Int32Array;
}

/** Groups positions by their keys, which are below `keyCount`, with a stable counting sort. */
export function groupByKey(keys: Int32Array, keyCount: number): Groups {
  const offsets = new Int32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) offsets[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) offsets[key + 1] += offsets[key];
  const next = offsets.slice(0, keyCount);
  const members = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) members[next[keys[at]]++] = at;
  return { offsets, members };
}

export function membersOf({ offsets, members }: Groups, key: number): Int32Array {
  return members.subarray(offsets[key], offsets[key + 1]);
}

/** Each item's place among the members of its group. */
export function placesInGroups({ offsets, members }: Groups): Int32Array {
  const places = new Int32Array(members.length);
  for (let key = 0, at = 0; at < members.length; key++) {
    for (; at < offsets[key + 1]; at++) places[members[at]] = at - offsets[key];
  }
  return places;
}
