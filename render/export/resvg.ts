import { type ResvgOutputs, runResvg } from "../../src/platform/converters.js";
import { stopIfAborted } from "../../src/support/abort.js";
import { GraphError } from "../../src/support/errors.js";
import { DEFAULT_FAMILY, type FontFile, resolveFonts } from "./fonts.js";
import type { Size } from "./svg.js";

export interface Conversion {
  readonly fonts?: readonly FontFile[];
  readonly signal?: AbortSignal;
  readonly background?: string;
}

/** Has resvg convert an SVG, with the right fonts. */
export async function convertSvg<Output extends keyof ResvgOutputs>(
  source: string,
  output: Output,
  { fonts = [], signal, background }: Conversion,
): Promise<ResvgOutputs[Output]> {
  stopIfAborted(signal);
  const { svg, faces } = await resolveFonts(source, fonts);
  const font = { fontBuffers: faces.map(({ bytes }) => bytes), defaultFontFamily: DEFAULT_FAMILY };
  return runResvg({ svg, output, options: { font, background } }, signal).catch(
    (cause: unknown) => {
      stopIfAborted(signal);
      const message = `the picture could not be converted (${String(cause)}). Save it as SVG.`;
      throw new GraphError("renderFailed", message, { cause });
    },
  );
}

/** An SVG that shows nothing but one image, which resvg can then decode. */
export function svgOfImage(url: string, { width, height }: Size): string {
  const namespaces =
    'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const size = `width="${width}" height="${height}"`;
  return `<svg ${namespaces} ${size}><image xlink:href="${url}" ${size}/></svg>`;
}
