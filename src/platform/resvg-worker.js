// A worker's entry must be JavaScript. Small jobs call it on the main thread.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** @type {Promise<void> | undefined} */
let started;

async function start() {
  const path = createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm");
  await initWasm(await readFile(path)).catch((error) => {
    // The program may use resvg itself, and it can be started only once.
    if (!String(error).includes("Already initialized")) throw error;
  });
}

/** @param {{ svg: string, output: "png" | "pixels" | "outlines", options: object }} job */
export default async function convert({ svg, output, options }) {
  await (started ??= start());
  const drawing = new Resvg(svg, options);
  try {
    if (output === "outlines") return drawing.toString();
    const image = drawing.render();
    const bytes = output === "png" ? image.asPng() : image.pixels;
    image.free();
    return bytes;
  } finally {
    drawing.free();
  }
}
