import { openPool, type Pool } from "../../platform/chain-threads.js";
import type { Pacer } from "../../platform/pacer.js";
import { type Model, Statistics } from "../model.js";
import { type Outcome, runStretch, type Stretch } from "./chain-segment.js";

/** Proposals that take about as long as starting threads does. */
const WORTH_STARTING = 3e6;
/** Proposals that take about as long as a message to a thread and back. */
const WORTH_SENDING = 5e3;

/** Runs stretches of chains: on worker threads where that pays, or else in this thread. */
export class Runner {
  readonly #model: Model;
  readonly #statistics: Statistics;
  readonly #pacer: Pacer;
  readonly #threads: number | undefined;
  #pool: Promise<Pool | undefined> | undefined;

  constructor(model: Model, pacer: Pacer, threads: number | undefined) {
    this.#model = model;
    this.#statistics = new Statistics(model);
    this.#pacer = pacer;
    // A function cannot be sent to another thread.
    this.#threads = model.terms.some(({ rule }) => rule[0] === "custom") ? 1 : threads;
  }

  async run(stretches: readonly Stretch[]): Promise<Outcome[]> {
    const pool = await this.#poolFor(stretches);
    if (pool) {
      const all = Promise.all(stretches.map((stretch) => pool.run(stretch) as Promise<Outcome>));
      return this.#pacer.wait(all);
    }
    const outcomes: Outcome[] = [];
    for (const stretch of stretches) {
      outcomes.push(await this.#pacer.drive(runStretch(this.#model, this.#statistics, stretch)));
    }
    return outcomes;
  }

  async close(): Promise<void> {
    await (await this.#pool)?.destroy();
  }

  async #poolFor(stretches: readonly Stretch[]): Promise<Pool | undefined> {
    const { burnin, interval, drawCount } = stretches[0];
    const proposals = stretches.length * (burnin + interval * drawCount);
    if (this.#threads === 1 || proposals < WORTH_SENDING) return undefined;
    if (this.#threads !== undefined || proposals >= WORTH_STARTING) {
      this.#pool ??= openPool(this.#model, this.#threads, stretches.length);
    }
    return this.#pool;
  }
}
