import { numberThat, optional } from "./options.js";

/** Reads the `seed` option. */
export const seed = optional(numberThat("a whole number", Number.isSafeInteger));

const TWO_TO_32 = 2 ** 32;
const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/** The finaliser of MurmurHash3, which spreads near seeds far apart. */
export function avalanche(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/**
 * Seeded random numbers by xoshiro128** (Blackman and Vigna 2021, "Scrambled linear pseudorandom
 * number generators"). It uses 32-bit integers alone, so every machine gives the same stream.
 */
export class Random {
  readonly #state = new Int32Array(4);

  constructor(start: number = Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)) {
    const high = Math.floor(start / TWO_TO_32);
    for (let word = 0, bits = start | 0; word < 4; word++) {
      bits = avalanche((bits + 0x9e3779b9) | 0);
      this.#state[word] = word === 0 ? bits : avalanche(bits ^ high);
    }
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const state = this.#state;
    const result = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return result;
  }

  /** Uniform on [0, 1), with 53 random bits. */
  float(): number {
    return ((this.bits() >>> 5) * 2 ** 26 + (this.bits() >>> 6)) / 2 ** 53;
  }

  /** A whole number from 0 up to, but not including, `bound`. */
  integer(bound: number): number {
    return Math.floor(this.float() * bound);
  }

  /** Like `integer`, from 32 bits: twice as fast, and as good for a bound far below 2³². */
  below(bound: number): number {
    return (((this.bits() >>> 0) / TWO_TO_32) * bound) | 0;
  }

  /** A seed for a stream of its own. */
  nextSeed(): number {
    return this.integer(Number.MAX_SAFE_INTEGER);
  }

  /** Fisher-Yates, in place. */
  shuffle<List extends { length: number; [index: number]: unknown }>(list: List): List {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.integer(last + 1);
      const held = list[last];
      list[last] = list[other];
      list[other] = held;
    }
    return list;
  }

  /** `count` different whole numbers below `bound`, in rising order. */
  sample(bound: number, count: number): Float64Array {
    if (count > bound / 2) return complement(this.sample(bound, bound - count), bound);
    const chosen = new Float64Array(count);
    // Repeats are drawn again: a Set would be simpler, but holds only 2²⁴ entries.
    for (let distinct = 0; distinct < count; distinct = dropRepeats(chosen.sort())) {
      for (let index = distinct; index < count; index++) chosen[index] = this.integer(bound);
    }
    return chosen;
  }
}

function dropRepeats(sorted: Float64Array): number {
  let distinct = 0;
  for (const value of sorted) {
    if (distinct === 0 || value !== sorted[distinct - 1]) sorted[distinct++] = value;
  }
  return distinct;
}

function complement(sorted: Float64Array, bound: number): Float64Array {
  const rest = new Float64Array(bound - sorted.length);
  for (let value = 0, skipped = 0; value < bound; value++) {
    if (sorted[skipped] === value) skipped++;
    else rest[value - skipped] = value;
  }
  return rest;
}
