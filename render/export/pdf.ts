import { loadPdfKit } from "../../src/platform/converters.js";
import { inVisualOrder } from "./bidi.js";
import { type Face, type FontFile, resolveFonts } from "./fonts.js";
import { bytesOfDataUrl, dataUrlOf, imageHeaderOf } from "./images.js";
import { convertSvg, svgOfImage } from "./resvg.js";
import { completeSize, resized, type Size, sizeOf } from "./svg.js";

/** PDF readers refuse a page of more than 200 inches. */
const MAX_SIDE = 14_400;
const POINTS_PER_PIXEL = 0.75;
const OTHER_IMAGE = /(?<=<image xlink:href=")data:image\/(?:gif|svg)[^"]*/g;
const IMAGE_WIDTH = 600;

/** A vector PDF of one page, with text that can be selected. */
export async function toPdf(
  source: string,
  fonts: readonly FontFile[],
  title: string | undefined,
): Promise<Uint8Array> {
  const { PdfDocument, drawSvg } = await loadPdfKit();
  const { svg, faces } = await resolveFonts(
    await inVisualOrder(await withPlainImages(source)),
    fonts,
  );
  const { width, height } = pageSize(sizeOf(svg));
  const info = { Creator: "graphverbs", ...(title ? { Title: title } : {}) };
  const document = new PdfDocument({ size: [width, height], margin: 0, info });
  faces.forEach(({ bytes, member }, at) => document.registerFont(`face${at}`, bytes, member));
  const inPixels = { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL };
  drawSvg(document, resized(withHalosBelow(svg), inPixels), 0, 0, {
    width,
    height,
    fontCallback: (family, bold, italic) => `face${nearestFace(faces, family, bold, italic)}`,
    // The images that could be read are embedded by now.
    imageCallback: (link) => (link.startsWith("data:") ? link : ""),
    warningCallback: () => undefined,
  });
  document.end();
  const chunks: BlobPart[] = [];
  for await (const chunk of document) chunks.push(chunk as BlobPart);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** PDFKit reads PNG and JPEG alone, so resvg turns other images into PNG. */
async function withPlainImages(svg: string): Promise<string> {
  const converted = new Map<string, string>();
  for (const url of new Set(svg.match(OTHER_IMAGE))) {
    const size = completeSize(imageHeaderOf(bytesOfDataUrl(url)!)!, { width: IMAGE_WIDTH });
    converted.set(url, dataUrlOf(await convertSvg(svgOfImage(url, size), "png", {})));
  }
  return svg.replace(OTHER_IMAGE, (url) => converted.get(url)!);
}

/**
 * The converter knows no `paint-order`, so text with a halo is set twice: as strokes, then filled.
 */
function withHalosBelow(svg: string): string {
  return svg.replace(/<g [^>]*paint-order="stroke"[^>]*>[^]*?<\/g>/g, (texts) => {
    return texts + texts.replace(/ stroke="[^"]*"/, ' stroke="none"');
  });
}

function pageSize(size: Size): Size {
  const scale = Math.min(1, MAX_SIDE / Math.max(size.width, size.height));
  return completeSize(size, { width: size.width * scale });
}

function nearestFace(
  faces: readonly Face[],
  family: string,
  bold: boolean,
  italic: boolean,
): number {
  const exact = faces.findIndex(
    (face) => face.family === family && face.bold === bold && face.italic === italic,
  );
  const ofFamily = faces.findIndex((face) => face.family === family);
  return exact >= 0 ? exact : Math.max(0, ofFamily);
}
