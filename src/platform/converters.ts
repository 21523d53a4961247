// The libraries that turn SVG into PNG, PDF and PostScript. Each is loaded on first use.
import type { ResvgRenderOptions } from "@resvg/resvg-wasm";
import type { Bidi } from "bidi-js";
import type * as Fontkit from "fontkit";
import type PdfDocument from "pdfkit";
import type drawSvg from "svg-to-pdfkit";
import { leftBehind, ownFile, packageFile } from "./own-files.js";
import { runInPool } from "./worker-pool.js";

interface PdfKit {
  readonly PdfDocument: typeof PdfDocument;
  readonly drawSvg: typeof drawSvg;
}

/**
 * What resvg can make of an SVG: a PNG, rows of RGBA, or an SVG of nothing but paths and images.
 */
export interface ResvgOutputs {
  png: Uint8Array;
  pixels: Uint8Array;
  outlines: string;
}

export interface ResvgJob<Output extends keyof ResvgOutputs> {
  readonly svg: string;
  readonly output: Output;
  readonly options: ResvgRenderOptions;
}

/** WebAssembly never gives memory back, but a worker's goes when the worker does. */
const MAX_LENGTH_ON_THREAD = 2_000_000;

export async function loadPdfKit(): Promise<PdfKit> {
  // PDFKit imports it too, and would fail with less to say.
  await loadFontkit();
  const [pdfkit, svgToPdf] = await Promise.all([import("pdfkit"), import("svg-to-pdfkit")]);
  return { PdfDocument: pdfkit.default, drawSvg: svgToPdf.default };
}

/** It reads tables from beside its code as it loads. */
export function loadFontkit(): Promise<typeof Fontkit> {
  return import("fontkit").catch((cause: unknown) => {
    throw leftBehind("a file of fontkit", cause);
  });
}

export async function loadBidi(): Promise<Bidi> {
  // Its types describe an ES module, though it is CommonJS.
  const { default: createBidi } = (await import("bidi-js")) as unknown as { default: () => Bidi };
  return createBidi();
}

export async function runResvg<Output extends keyof ResvgOutputs>(
  job: ResvgJob<Output>,
  signal: AbortSignal | undefined,
): Promise<ResvgOutputs[Output]> {
  const whole = { ...job, wasmPath: packageFile("@resvg/resvg-wasm/index_bg.wasm") };
  const runHere = async (): Promise<ResvgOutputs[Output]> => {
    const { default: convert } = await import("./resvg-worker.js");
    return convert(whole) as Promise<ResvgOutputs[Output]>;
  };
  const isQuick = !signal && job.svg.length <= MAX_LENGTH_ON_THREAD;
  if (isQuick) return runHere();
  return runInPool(ownFile("resvg-worker.js", import.meta.url), whole, signal, runHere);
}
