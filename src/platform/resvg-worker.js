// A worker's entry must be JavaScript. Small jobs call it on the main thread.
import { readFile } from "node:fs/promises";
import { initWasm, Resvg } from "@resvg/resvg-wasm";

/** @type {Promise<void> | undefined} */
let started;

/** @param {string} path */
async function start(path) {
  await initWasm(await readFile(path)).catch((error) => {
    // The program may use resvg itself, and it can be started only once.
    if (!String(error).includes("Already initialized")) throw error;
  });
}

/**
 * @param {{ svg: string, output: "png" | "pixels" | "outlines", options: object, wasmPath: string }} job
 */
export default async function convert({ svg, output, options, wasmPath }) {
  await (started ??= start(wasmPath));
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
