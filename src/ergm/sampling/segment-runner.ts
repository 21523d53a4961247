import { openPool, type Pool } from "../../platform/chain-threads.js";
import type { Pacer } from "../../platform/pacer.js";
import type { Model } from "../model.js";
import { type ChainModel, chainModelOf } from "./chain-model.js";
import { type ChainSegment, runSegment, type SegmentResult } from "./chain-segment.js";

/** Proposals that take about as long as starting threads does. */
const WORTH_STARTING = 3e6;
/** Proposals that take about as long as a message to a thread and back. */
const WORTH_SENDING = 5e3;

/** Runs segments of chains: on worker threads where that pays, or else in this thread. */
export class SegmentRunner {
  readonly #model: Model;
  readonly #chainModel: ChainModel;
  readonly #pacer: Pacer;
  readonly #threads: number | undefined;
  #pool: Promise<Pool | undefined> | undefined;

  constructor(model: Model, pacer: Pacer, threads: number | undefined) {
    this.#model = model;
    this.#chainModel = chainModelOf(model);
    this.#pacer = pacer;
    this.#threads = model.terms.some(({ staysInThread }) => staysInThread) ? 1 : threads;
  }

  async run(segments: readonly ChainSegment[]): Promise<SegmentResult[]> {
    const pool = await this.#poolFor(segments);
    if (pool) {
      const all = Promise.all(
        segments.map((segment) => pool.run(segment) as Promise<SegmentResult>),
      );
      return this.#pacer.wait(all);
    }
    const results: SegmentResult[] = [];
    for (const segment of segments) {
      results.push(await this.#pacer.drive(runSegment(this.#chainModel, segment)));
    }
    return results;
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  async #poolFor(segments: readonly ChainSegment[]): Promise<Pool | undefined> {
    const { burnin, interval, drawCount } = segments[0];
    const proposals = segments.length * (burnin + interval * drawCount);
    if (this.#threads === 1 || proposals < WORTH_SENDING) return undefined;
    if (this.#threads !== undefined || proposals >= WORTH_STARTING) {
      this.#pool ??= openPool(this.#model, this.#threads, segments.length);
    }
    return this.#pool;
  }
}
