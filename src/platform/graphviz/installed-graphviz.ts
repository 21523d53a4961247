import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { RenderResult } from "@viz-js/viz";
import { GraphError } from "../../support/errors.js";
import { type Outcome, runDot } from "./dot-process.js";
import type { GraphvizImage, GraphvizJob } from "./graphviz.js";

/**
 * Runs the `dot` on the PATH, in a folder that holds a placeholder for each image. The signal ends
 * it.
 */
export async function runInstalled(
  job: GraphvizJob,
  signal: AbortSignal | undefined,
): Promise<RenderResult> {
  const folder = job.images.length > 0 ? await mkdtemp(join(tmpdir(), "graphverbs-")) : undefined;
  try {
    for (const image of job.images) await writeFile(join(folder!, image.name), placeholder(image));
    return resultOf(await runDot(job, folder, signal));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
    const found = 'backend "system" needs Graphviz, and no dot program is on the PATH';
    throw new GraphError("unavailable", `${found}. Install Graphviz, or leave out backend.`);
  } finally {
    if (folder) await rm(folder, { recursive: true, force: true });
  }
}

/** Every build of Graphviz can read the size of an SVG. */
function placeholder({ width, height }: GraphvizImage): string {
  return `<?xml version="1.0"?>\n<svg width="${width}pt" height="${height}pt"></svg>\n`;
}

function resultOf({ output, messages, failure }: Outcome): RenderResult {
  const errors = messages
    .split(/^(?:Warning|Error): /m)
    .map((message) => ({ message: message.trim() }))
    .filter(({ message }) => message !== "");
  if (failure === undefined) return { status: "success", output, errors };
  return { status: "failure", output: undefined, errors: [...errors, { message: failure }] };
}
