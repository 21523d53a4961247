// @ts-graphviz/adapter starts `dot`, but keeps the process to itself. So it cannot be aborted, its
// warnings are lost, and a pipe that breaks ends the caller. Node's diagnostics channel hands it over.
import type { ChildProcess } from "node:child_process";
import type { Options } from "@ts-graphviz/adapter";
import type { GraphvizJob } from "./graphviz.js";

export interface Outcome {
  readonly output: string;
  readonly messages: string;
  /** How the program ended, unless it succeeded. */
  readonly failure: string | undefined;
}

/** The channel tells of a process before this method starts it. */
type NewProcess = ChildProcess & { spawn(options: object): unknown };

export async function runDot(
  job: GraphvizJob,
  cwd?: string,
  signal?: AbortSignal,
): Promise<Outcome> {
  const [{ toStream }, channels, { Writable }, { text }] = await Promise.all([
    import("@ts-graphviz/adapter"),
    import("node:diagnostics_channel"),
    import("node:stream"),
    import("node:stream/consumers"),
  ]);
  signal?.throwIfAborted();
  let outcome: Promise<Outcome> | undefined;
  const takeOver = (message: unknown): void => {
    const dot = (message as { process: NewProcess }).process;
    const spawn = dot.spawn.bind(dot);
    dot.spawn = (options) => {
      const status = spawn({ ...options, cwd });
      outcome = watch(dot, job.dot, signal);
      // The adapter does not handle the errors of its own input, so it gets one that has none.
      const sink = new Writable({ autoDestroy: false, write: (_chunk, _encoding, done) => done() });
      dot.stdin = Object.assign(sink, { destroy: () => sink });
      return status;
    };
  };
  channels.subscribe("child_process", takeOver);
  const stream = toStream(job.dot, optionsFor(job));
  channels.unsubscribe("child_process", takeOver);
  // A runtime without the channel has only what the adapter gives.
  if (!outcome) return { output: await text(await stream), messages: "", failure: undefined };
  stream.catch(() => undefined);
  return outcome;
}

/** The adapter's `layout` option would also change the settings of fdp, so an attribute names it. */
function optionsFor({ engine }: GraphvizJob): Options {
  return {
    format: "svg",
    suppressWarnings: false,
    attributes: { graph: { layout: engine } },
  };
}

function watch(
  dot: ChildProcess,
  source: string,
  signal: AbortSignal | undefined,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      dot.kill("SIGKILL");
      reject(signal!.reason);
    };
    signal?.addEventListener("abort", stop);
    let output = "";
    let messages = "";
    const decoders = [new TextDecoder(), new TextDecoder()];
    dot.stdout?.on(
      "data",
      (bytes: Uint8Array) => (output += decoders[0].decode(bytes, { stream: true })),
    );
    dot.stderr?.on(
      "data",
      (bytes: Uint8Array) => (messages += decoders[1].decode(bytes, { stream: true })),
    );
    // A program that quits early breaks the pipe. Its exit tells why.
    dot.stdin?.on("error", () => undefined).end(source);
    dot.on("error", reject).on("close", (code, killedBy) => {
      signal?.removeEventListener("abort", stop);
      const ending = killedBy ? `was ended by ${killedBy}` : `quit with the code ${code}`;
      const isWhole = code === 0 && output.trimEnd().endsWith("</svg>");
      resolve({
        output,
        messages,
        failure: isWhole ? undefined : `dot ${ending}, with no drawing`,
      });
    });
  });
}
