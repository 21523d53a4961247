import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { text } from "node:stream/consumers";
import type { RenderResult } from "@viz-js/viz";
import type { Tinypool } from "tinypool";
import { stopIfAborted } from "../support/abort.js";
import { GraphError } from "../support/errors.js";

export interface GraphvizJob {
  readonly dot: string;
  readonly engine: string;
}

let pool: Tinypool | undefined;

/** Leaves this thread free. The signal ends the worker, wherever it has got to. */
export async function runInWorker(
  job: GraphvizJob,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  const { Tinypool } = await import("tinypool");
  pool ??= new Tinypool({
    filename: new URL("graphviz-worker.js", import.meta.url).href,
    minThreads: 0,
    // The parent's flags, such as --input-type, may be ones that a worker refuses.
    execArgv: [],
    // Graphviz recurses along the longest path.
    resourceLimits: { stackSizeMb: 64 },
  });
  return pool.run(job, { signal }) as Promise<RenderResult>;
}

export async function runInstalled(
  job: GraphvizJob,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  // The adapter leaves a rejection unhandled where there is no program to write to.
  if (!isInstalled()) {
    const found = 'backend "system" needs Graphviz, and no dot program is on the PATH';
    throw new GraphError("unavailable", `${found}. Install Graphviz, or leave out backend.`);
  }
  const { toStream } = await import("@ts-graphviz/adapter");
  stopIfAborted(signal);
  const options = { format: "svg", layout: job.engine as "dot" } as const;
  const drawn = toStream(job.dot, options).then(text).then(succeeded, failed);
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", reject, { once: true });
    void drawn.then(resolve).finally(() => signal?.removeEventListener("abort", reject));
  });
}

function isInstalled(): boolean {
  const program = process.platform === "win32" ? "dot.exe" : "dot";
  return (process.env.PATH ?? "")
    .split(delimiter)
    .some((folder) => existsSync(join(folder, program)));
}

function succeeded(output: string): RenderResult {
  return output === ""
    ? { status: "failure", output: undefined, errors: [] }
    : { status: "success", output, errors: [] };
}

function failed(error: Error): RenderResult {
  const message = error.message.split("MESSAGE:").at(-1)!;
  return { status: "failure", output: undefined, errors: [{ message }] };
}
