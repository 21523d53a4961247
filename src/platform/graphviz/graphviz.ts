import type { RenderResult } from "@viz-js/viz";
import { ownFile } from "../own-files.js";
import { runInPool } from "../worker-pool.js";

export { runInstalled } from "./installed-graphviz.js";

export interface GraphvizImage {
  /** What the DOT text calls it. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
}

export interface GraphvizJob {
  readonly dot: string;
  readonly engine: string;
  readonly images: GraphvizImage[];
}

export function runInWorker(
  job: GraphvizJob,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  const runHere = async (): Promise<RenderResult> =>
    (await import("./graphviz-worker.js")).default(job);
  return runInPool(ownFile("graphviz-worker.js", import.meta.url), job, signal, runHere);
}
