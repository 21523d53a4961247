// The shared memory through which a caller and its workers deal out the blocks of a job.

/** Work that splits into blocks. Its input holds only numbers, text and typed arrays. */
export interface Kernel<Input> {
  /** By this a worker finds it in the list of `src/algorithms/kernel-worker.ts`. */
  readonly name: string;
  /**
   * Makes one thread's room to work in, and gives the function that does a block. That function
   * never writes to the input, and its next call may overwrite its result.
   */
  start(input: Input): (block: number) => Float64Array;
}

/** The items of one block, where each block but the last has `size` of them. */
export function blockOf(items: Int32Array, block: number, size: number): Int32Array {
  return items.subarray(block * size, (block + 1) * size);
}

/** A job may run many rounds. Tickets number its blocks through all of them. */
export interface Board {
  readonly blockCount: number;
  readonly counters: Int32Array;
  /** Each worker has some trays for its results, and writes nowhere else. */
  readonly trays: readonly Float64Array[];
  /** The ticket of the result in each tray, or -1. */
  readonly tickets: Int32Array;
  readonly lengths: Int32Array;
}

/** What a worker is sent. */
export interface Assignment {
  readonly kernel: string;
  readonly input: unknown;
  readonly board: Board;
  /** Which of the board's workers this one is. */
  readonly seat: number;
}

export const TRAYS_PER_WORKER = 4;

/** The places in `counters`. The last two only count news, so that a thread can wait on them. */
const NEXT_TICKET = 0;
export const END_OF_ROUND = 1;
export const COLLECTED = 2;
export const IS_CLOSED = 3;
export const NEWS_FOR_WORKERS = 4;
export const NEWS_FOR_CALLER = 5;

export function sharedIntegers(length: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4 * length));
}

export function newBoard(blockCount: number, resultLength: number, workerCount: number): Board {
  const length = workerCount * TRAYS_PER_WORKER;
  return {
    blockCount,
    counters: sharedIntegers(NEWS_FOR_CALLER + 1),
    trays: Array.from({ length }, () => new Float64Array(new SharedArrayBuffer(8 * resultLength))),
    tickets: sharedIntegers(length).fill(-1),
    lengths: sharedIntegers(length),
  };
}

/** Takes the next ticket of the round, or gives undefined if none is left. */
export function claim({ counters }: Board): number | undefined {
  for (;;) {
    const ticket = Atomics.load(counters, NEXT_TICKET);
    if (ticket >= Atomics.load(counters, END_OF_ROUND)) return undefined;
    if (Atomics.compareExchange(counters, NEXT_TICKET, ticket, ticket + 1) === ticket) {
      return ticket;
    }
  }
}

export function announce(counters: Int32Array, news: number): void {
  Atomics.add(counters, news, 1);
  Atomics.notify(counters, news);
}

export function tellWorkers(counters: Int32Array, place: number, value: number): void {
  Atomics.store(counters, place, value);
  announce(counters, NEWS_FOR_WORKERS);
}

export function isClosed(counters: Int32Array): boolean {
  return Atomics.load(counters, IS_CLOSED) === 1;
}
