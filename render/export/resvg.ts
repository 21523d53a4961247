import { initWasm, Resvg } from "@resvg/resvg-wasm";
import { readPackageFile } from "../../src/platform/files.js";
import { GraphError } from "../../src/support/errors.js";
import { DEFAULT_FAMILY, type FontFile, typeset } from "./fonts.js";

let started: Promise<void> | undefined;

function start(): Promise<void> {
  const code = readPackageFile("@resvg/resvg-wasm/index_bg.wasm") as BufferSource;
  return initWasm(code).catch((error: unknown) => {
    // The program may use resvg itself, and it can be started only once.
    if (!String(error).includes("Already initialized")) throw error;
  });
}

/** Parses an SVG with the right fonts, for as long as `use` runs. */
export async function withResvg<Result>(
  source: string,
  fonts: readonly FontFile[],
  use: (drawing: InstanceType<typeof Resvg>) => Result,
  background?: string,
): Promise<Result> {
  await (started ??= start());
  const { svg, faces } = await typeset(source, fonts);
  const font = { fontBuffers: faces.map(({ bytes }) => bytes), defaultFontFamily: DEFAULT_FAMILY };
  let drawing: InstanceType<typeof Resvg> | undefined;
  try {
    drawing = new Resvg(svg, { font, background });
    return use(drawing);
  } catch (cause) {
    const message = `the picture could not be converted (${String(cause)}). Save it as SVG.`;
    throw new GraphError("renderFailed", message, { cause });
  } finally {
    drawing?.free();
  }
}
