import type { RenderResult } from "@viz-js/viz";
import { GraphError } from "../../support/errors.js";
import type { GraphvizJob } from "./graphviz.js";

export function runInWorker(
  job: GraphvizJob,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  const worker = new Worker(new URL("./graphviz-worker.browser.js", import.meta.url), {
    type: "module",
  });
  return new Promise<RenderResult>((resolve, reject) => {
    worker.addEventListener("message", ({ data }: MessageEvent<RenderResult>) => resolve(data));
    worker.addEventListener("error", ({ message }) => reject(new Error(message)));
    signal?.addEventListener("abort", reject, { once: true });
    worker.postMessage(job);
  }).finally(() => worker.terminate());
}

export function runInstalled(): never {
  throw new GraphError(
    "unavailable",
    "a browser cannot run an installed Graphviz. Leave out backend.",
  );
}
