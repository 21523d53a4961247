// Graphviz is told only the sizes of the images that a DOT text names. Their bytes go into the SVG.
import { unescapeDot } from "../../../src/formats/dot/escapes.js";
import { decodeEntities } from "../../../src/formats/text/entities.js";
import { readBytes } from "../../../src/platform/files.js";
import type { GraphvizImage } from "../../../src/platform/graphviz/graphviz.js";
import { GraphError } from "../../../src/support/errors.js";
import { show } from "../../../src/support/messages.js";
import { warn } from "../../../src/support/warnings.js";
import { bytesOfDataUrl, dataUrlOf, imageHeaderOf } from "../../export/images.js";

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** The last choice passes over other strings, in which the rest would be mere text. */
const REFERENCE = new RegExp(
  String.raw`\b(image\s*=\s*)(${STRING}(?:\s*\+\s*${STRING})*)|(<img\b[^>]*?\bsrc=)"([^"]*)"([^>]*>)|${STRING}`,
  "gis",
);

interface LoadedImage extends GraphvizImage {
  readonly bytes: Uint8Array;
}

export interface DotWithImages {
  readonly dot: string;
  readonly images: LoadedImage[];
}

/**
 * Reads the images, and gives each a plain name in the text. One that cannot be read is left out.
 */
export function loadImages(source: string): DotWithImages {
  if (!/image\s*=|<img/i.test(source)) return { dot: source, images: [] };
  const images = new Map<string, LoadedImage | undefined>();
  const nameOf = (address: string): string | undefined => {
    if (!images.has(address)) images.set(address, loadImage(address, images.size));
    return images.get(address)?.name;
  };
  const dot = source.replace(REFERENCE, (whole, attribute, strings, tag, src, tagEnd) => {
    if (attribute) return `${attribute}"${nameOf(joinedText(strings)) ?? ""}"`;
    if (!tag) return whole;
    const name = nameOf(decodeEntities(src));
    return name ? `${tag}"${name}"${tagEnd}` : "";
  });
  return { dot, images: [...images.values()].filter((image) => image !== undefined) };
}

function joinedText(strings: string): string {
  const pieces = strings.match(new RegExp(STRING, "gs"))!;
  return unescapeDot(pieces.map((piece) => piece.slice(1, -1)).join(""));
}

function loadImage(address: string, index: number): LoadedImage | undefined {
  if (address === "") return undefined;
  const bytes = address.startsWith("data:") ? bytesOfDataUrl(address) : bytesOfFile(address);
  const header = bytes && imageHeaderOf(bytes);
  // The embedded Graphviz remembers the size of a name from one drawing to the next.
  const name = `image-${index}-${header?.width}x${header?.height}.svg`;
  if (header) return { ...header, bytes, name };
  const wayOut = "Give the path or the bytes of a PNG, JPEG, GIF or SVG file.";
  warn("dataLost", `the image ${show(address)} cannot be read, so it is left out. ${wayOut}`);
  return undefined;
}

function bytesOfFile(path: string): Uint8Array | undefined {
  try {
    return readBytes(path);
  } catch (error) {
    if (error instanceof GraphError) return undefined;
    throw error;
  }
}

export function embedImages(svg: string, images: readonly LoadedImage[]): string {
  if (images.length === 0) return svg;
  const urls = new Map(images.map(({ name, bytes }) => [name, dataUrlOf(bytes)]));
  return svg.replace(/(?<=<image xlink:href=")[^"]*/g, (name) => urls.get(name) ?? name);
}
