import { loadPdfKit } from "../../src/platform/converters.js";
import { type Face, type FontFile, resolveFonts } from "./fonts.js";
import { completeSize, resized, type Size, sizeOf } from "./svg.js";

/** PDF readers refuse a page of more than 200 inches. */
const MAX_SIDE = 14_400;
const POINTS_PER_PIXEL = 0.75;

/** A vector PDF of one page, with text that can be selected. */
export async function toPdf(
  source: string,
  fonts: readonly FontFile[],
  title: string | undefined,
): Promise<Uint8Array> {
  const { PdfDocument, drawSvg } = await loadPdfKit();
  const { svg, faces } = await resolveFonts(source, fonts);
  const { width, height } = pageSize(sizeOf(svg));
  const info = { Creator: "graphverbs", ...(title ? { Title: title } : {}) };
  const document = new PdfDocument({ size: [width, height], margin: 0, info });
  faces.forEach(({ bytes, member }, at) => document.registerFont(`face${at}`, bytes, member));
  const inPixels = { width: width / POINTS_PER_PIXEL, height: height / POINTS_PER_PIXEL };
  drawSvg(document, resized(svg, inPixels), 0, 0, {
    width,
    height,
    fontCallback: (family, bold, italic) => `face${nearestFace(faces, family, bold, italic)}`,
    // An image's address comes from the graph's data, which must not pull local files in.
    imageCallback: (link) => (link.startsWith("data:") ? link : ""),
    warningCallback: () => undefined,
  });
  document.end();
  const chunks: BlobPart[] = [];
  for await (const chunk of document) chunks.push(chunk as BlobPart);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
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
  return exact >= 0
    ? exact
    : Math.max(
        0,
        faces.findIndex((face) => face.family === family),
      );
}
