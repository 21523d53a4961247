// The libraries that turn SVG into PNG, PDF and PostScript. Each is loaded on first use.
import type * as Resvg from "@resvg/resvg-wasm";
import type * as Fontkit from "fontkit";
import type PdfDocument from "pdfkit";
import type drawSvg from "svg-to-pdfkit";
import { readPackageFile } from "./files.js";

interface PdfKit {
  readonly PdfDocument: typeof PdfDocument;
  readonly drawSvg: typeof drawSvg;
}

export async function loadPdfKit(): Promise<PdfKit> {
  const [pdfkit, svgToPdf] = await Promise.all([import("pdfkit"), import("svg-to-pdfkit")]);
  return { PdfDocument: pdfkit.default, drawSvg: svgToPdf.default };
}

export function loadFontkit(): Promise<typeof Fontkit> {
  return import("fontkit");
}

let resvg: Promise<typeof Resvg> | undefined;

export function loadResvg(): Promise<typeof Resvg> {
  return (resvg ??= startResvg());
}

async function startResvg(): Promise<typeof Resvg> {
  const library = await import("@resvg/resvg-wasm");
  const code = readPackageFile("@resvg/resvg-wasm/index_bg.wasm") as BufferSource;
  await library.initWasm(code).catch((error: unknown) => {
    // The program may use resvg itself, and it can be started only once.
    if (!String(error).includes("Already initialized")) throw error;
  });
  return library;
}
