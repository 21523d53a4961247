import type { Resvg } from "@resvg/resvg-wasm";
import { loadResvg } from "../../src/platform/converters.js";
import { GraphError } from "../../src/support/errors.js";
import { DEFAULT_FAMILY, type FontFile, resolveFonts } from "./fonts.js";

/** Parses an SVG with the right fonts, for as long as `use` runs. */
export async function withResvg<Result>(
  source: string,
  fonts: readonly FontFile[],
  use: (drawing: InstanceType<typeof Resvg>) => Result,
  background?: string,
): Promise<Result> {
  const resvg = await loadResvg();
  const { svg, faces } = await resolveFonts(source, fonts);
  const font = { fontBuffers: faces.map(({ bytes }) => bytes), defaultFontFamily: DEFAULT_FAMILY };
  let drawing: InstanceType<typeof Resvg> | undefined;
  try {
    drawing = new resvg.Resvg(svg, { font, background });
    return use(drawing);
  } catch (cause) {
    const message = `the picture could not be converted (${String(cause)}). Save it as SVG.`;
    throw new GraphError("renderFailed", message, { cause });
  } finally {
    drawing?.free();
  }
}
