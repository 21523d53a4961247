import { isLiteral } from "../../support/options.js";
import {
  type Board,
  claim,
  COLLECTED,
  END_OF_ROUND,
  IS_CLOSED,
  isClosed,
  type Kernel,
  newBoard,
  NEWS_FOR_CALLER,
  tellWorkers,
  TRAYS_PER_WORKER,
} from "./board.js";
import { assign, workerCountFor } from "./workers.js";

export interface JobSize {
  readonly blockCount: number;
  /** The length of the longest result of a block. */
  readonly resultLength: number;
  /** About how many arcs or pairs all rounds will look at. It decides only how many threads run. */
  readonly steps: number;
}

/** Takes in the result of a block, which is valid only during the call. */
export type Collect = (result: Float64Array, block: number) => void;

/** The caller does a block itself once a worker has had it for this many times the usual. */
const PATIENCE = 2;
const MIN_PATIENCE_MILLISECONDS = 0.5;

/**
 * Runs a kernel on every core, and yet synchronously. The caller and its workers claim blocks from
 * one counter, so where no worker starts, the caller does them all. Results are collected in the
 * order of the blocks, so that sums are the same to the bit for any number of threads.
 */
export class ParallelJob<Input extends object> {
  /** What the threads read. Between rounds the caller may change the contents of its arrays. */
  readonly input: Input;
  readonly #kernel: Kernel<Input>;
  readonly #size: JobSize;
  readonly #workerCount: number;
  readonly #doBlock: (block: number) => Float64Array;
  /** The caller's own results that wait for earlier ones, by ticket. */
  readonly #early = new Map<number, Float64Array>();
  #board: Board | undefined;
  #slowestBlock = 0;

  constructor(kernel: Kernel<Input>, input: Input, size: JobSize) {
    this.#kernel = kernel;
    this.#size = size;
    this.#workerCount = Math.min(workerCountFor(size.steps), size.blockCount - 1);
    this.input = this.#workerCount > 0 ? inSharedMemory(input) : input;
    this.#doBlock = kernel.start(this.input);
  }

  /** One round: does every block, and hands the results to `collect` in order. */
  run(collect: Collect): void {
    if (this.#workerCount > 0) return this.#runShared(this.#openBoard(), collect);
    for (let block = 0; block < this.#size.blockCount; block++) {
      collect(this.#doBlock(block), block);
    }
  }

  /** Another job may have taken the workers since the last round, or they may have left. */
  #openBoard(): Board {
    if (this.#board && !isClosed(this.#board.counters)) return this.#board;
    const board = newBoard(this.#size.blockCount, this.#size.resultLength, this.#workerCount);
    assign({ kernel: this.#kernel.name, input: this.input, board }, this.#workerCount);
    return (this.#board = board);
  }

  #runShared(board: Board, collect: Collect): void {
    const { blockCount, counters } = board;
    const first = counters[END_OF_ROUND];
    tellWorkers(counters, END_OF_ROUND, first + blockCount);
    try {
      for (let block = 0; block < blockCount; block++) {
        collect(this.#resultOf(board, first + block), block);
        this.#early.delete(first + block);
        tellWorkers(counters, COLLECTED, first + block + 1);
      }
    } catch (error) {
      tellWorkers(counters, IS_CLOSED, 1);
      throw error;
    }
  }

  /**
   * A worker that has died looks like one that is slow. Either way the caller does the block again,
   * which is safe because a late result only reaches that worker's own tray.
   */
  #resultOf(board: Board, ticket: number): Float64Array {
    for (;;) {
      const news = Atomics.load(board.counters, NEWS_FOR_CALLER);
      const ready = this.#early.get(ticket) ?? delivered(board, ticket);
      if (ready) return ready;
      const own = this.#early.size < TRAYS_PER_WORKER ? claim(board) : undefined;
      if (own === ticket) return this.#timed(ticket);
      if (own !== undefined) this.#early.set(own, this.#timed(own).slice());
      else if (!this.#awaitNews(board, news)) return this.#timed(ticket);
    }
  }

  #awaitNews({ counters }: Board, news: number): boolean {
    const patience = Math.max(MIN_PATIENCE_MILLISECONDS, PATIENCE * this.#slowestBlock);
    return Atomics.wait(counters, NEWS_FOR_CALLER, news, patience) !== "timed-out";
  }

  #timed(ticket: number): Float64Array {
    const start = performance.now();
    const result = this.#doBlock(ticket % this.#size.blockCount);
    this.#slowestBlock = Math.max(this.#slowestBlock, performance.now() - start);
    return result;
  }
}

function delivered({ trays, tickets, lengths }: Board, ticket: number): Float64Array | undefined {
  const tray = trays.findIndex((_, at) => Atomics.load(tickets, at) === ticket);
  return tray < 0 ? undefined : trays[tray].subarray(0, lengths[tray]);
}

/** A deep copy whose typed arrays lie in shared memory. What stands twice is copied once. */
function inSharedMemory<Value>(value: Value, copies: Map<unknown, unknown> = new Map()): Value {
  if (isLiteral(value)) {
    const entries = Object.entries(value).map(([key, part]) => [key, inSharedMemory(part, copies)]);
    return Object.fromEntries(entries) as Value;
  }
  if (!ArrayBuffer.isView(value)) return value;
  if (!copies.has(value)) {
    const Kind = value.constructor as new (buffer: SharedArrayBuffer) => Float64Array;
    const copy = new Kind(new SharedArrayBuffer(value.byteLength));
    copy.set(value as unknown as Float64Array);
    copies.set(value, copy);
  }
  return copies.get(value) as Value;
}
