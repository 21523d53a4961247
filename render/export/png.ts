import { checkLimit } from "../../src/support/limits.js";
import { type Conversion, convertSvg } from "./resvg.js";
import { backgroundOf, completeSize, resized, type Size, sizeOf } from "./svg.js";

const MAX_PIXELS = 200_000_000;
/** Unless a size is given, a PNG is sharp on a dense screen, but no wider than viewers like. */
const PIXELS_PER_POINT = 2;
const MAX_DEFAULT_SIDE = 4000;

export function toPng(
  svg: string,
  wanted: Partial<Size>,
  conversion: Conversion,
): Promise<Uint8Array> {
  const { width, height } = pixelSize(sizeOf(svg), wanted);
  checkLimit(width * height, MAX_PIXELS, "pixel", "Ask for a smaller width and height.");
  const background = backgroundOf(svg);
  return convertSvg(resized(svg, { width, height }), "png", { ...conversion, background });
}

function pixelSize(natural: Size, wanted: Partial<Size>): Size {
  const longest = Math.max(natural.width, natural.height);
  const scale = Math.min(PIXELS_PER_POINT, MAX_DEFAULT_SIDE / longest);
  const isGiven = wanted.width !== undefined || wanted.height !== undefined;
  const { width, height } = completeSize(
    natural,
    isGiven ? wanted : { width: natural.width * scale },
  );
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}
