// Runs Graphviz: the embedded one, on this thread or in a worker, or an installed one.
import type { RenderResult, Viz } from "@viz-js/viz";
import {
  type GraphvizJob,
  runInstalled,
  runInWorker,
} from "../../../src/platform/graphviz/graphviz.js";
import { stopIfAborted } from "../../../src/support/abort.js";
import { GraphError } from "../../../src/support/errors.js";
import { counted } from "../../../src/support/messages.js";
import { warn } from "../../../src/support/warnings.js";
import type { Backend, Engine } from "./engine-names.js";
import { embedImages, loadImages } from "./images.js";

export interface GraphvizSettings {
  /** A `layout` attribute in the text overrules it. */
  readonly engine?: Engine;
  readonly backend?: Backend;
  readonly signal?: AbortSignal;
}

/** A text this short is laid out sooner than a worker starts. */
const MAX_LENGTH_ON_THREAD = 10_000;
const MAX_WARNINGS = 10;
/** What the embedded Graphviz says of its own build, on which no user can act. */
const BUILD_NOTES =
  /no value for width of non-ASCII|no hard-coded metrics|not built with triangulation/;

export async function svgOfDot(source: string, settings: GraphvizSettings): Promise<string> {
  stopIfAborted(settings.signal);
  const { dot, images } = loadImages(source);
  const sizes = images.map(({ name, width, height }) => ({ name, width, height }));
  const job = { dot, images: sizes, engine: settings.engine ?? "dot" };
  const result = await run(job, settings).catch((cause: unknown) => {
    stopIfAborted(settings.signal);
    if (cause instanceof GraphError) throw cause;
    const wayOut = 'Try engine: "sfdp", or a layout such as "stress".';
    throw new GraphError("renderFailed", `Graphviz broke down (${String(cause)}). ${wayOut}`, {
      cause,
    });
  });
  if (result.status === "failure") throw failure(result);
  const all = new Set(result.errors.map(({ message }) => message.trim()));
  const messages = [...all].filter((message) => !BUILD_NOTES.test(message));
  for (const message of messages.slice(0, MAX_WARNINGS)) warn("graphviz", `Graphviz: ${message}`);
  if (messages.length > MAX_WARNINGS) {
    warn("graphviz", `Graphviz gave ${counted(messages.length - MAX_WARNINGS, "more warning")}.`);
  }
  return embedImages(result.output, images);
}

function failure({ errors }: RenderResult): GraphError {
  const reasons = errors.slice(0, MAX_WARNINGS).map(({ message }) => message.trim());
  const reason = reasons.join("; ") || "the text holds no graph";
  return new GraphError(
    "renderFailed",
    `Graphviz cannot draw this: ${reason}. Mend what it names.`,
  );
}

async function run(job: GraphvizJob, { backend, signal }: GraphvizSettings): Promise<RenderResult> {
  if (backend === "system") return runInstalled(job, signal);
  const isQuick = !signal && job.dot.length <= MAX_LENGTH_ON_THREAD;
  return isQuick ? onThread(job) : runInWorker(job, signal);
}

let embedded: Promise<Viz> | undefined;

async function onThread({ dot, engine, images }: GraphvizJob): Promise<RenderResult> {
  const viz = await (embedded ??= import("@viz-js/viz").then(({ instance }) => instance()));
  try {
    return viz.render(dot, { engine, images, format: "svg" });
  } catch (error) {
    // After a trap, the instance's memory cannot be trusted.
    embedded = undefined;
    throw error;
  }
}
