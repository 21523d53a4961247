// The image files that a drawing can hold, known by their first bytes.
import type { Size } from "./svg.js";

export interface ImageHeader extends Size {
  readonly extension: "png" | "jpg" | "gif" | "svg";
}

const MEDIA_TYPES = { png: "image/png", jpg: "image/jpeg", gif: "image/gif", svg: "image/svg+xml" };
const MIN_LENGTH = 24;
const CHUNK_LENGTH = 8192;

/** The format, and the size in pixels; undefined for anything but an image. */
export function imageHeaderOf(bytes: Uint8Array): ImageHeader | undefined {
  if (bytes.length < MIN_LENGTH) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = String.fromCharCode(...bytes.subarray(0, CHUNK_LENGTH));
  if (start.startsWith("\x89PNG")) {
    return { extension: "png", width: view.getUint32(16), height: view.getUint32(20) };
  }
  if (start.startsWith("GIF8")) {
    return { extension: "gif", width: view.getUint16(6, true), height: view.getUint16(8, true) };
  }
  return start.startsWith("\xFF\xD8") ? jpegHeader(view) : svgHeader(start);
}

/** The size is in the first "start of frame" segment: markers C0 to CF, but for C4, C8 and CC. */
function jpegHeader(view: DataView): ImageHeader | undefined {
  for (let at = 2; at + 9 <= view.byteLength; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      return { extension: "jpg", width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
  }
  return undefined;
}

function svgHeader(start: string): ImageHeader | undefined {
  const root = /^[^<]{0,8}(?:<[?!][^>]*>\s*)*(<svg\b[^>]*>)/.exec(start)?.[1];
  if (root === undefined) return undefined;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}=["']([^"'%]*)["']`).exec(root)?.[1] ?? "";
  const viewBox = attribute("viewBox")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return {
    extension: "svg",
    width: Number.parseFloat(attribute("width")) || viewBox[2] || 100,
    height: Number.parseFloat(attribute("height")) || viewBox[3] || 100,
  };
}

export function dataUrlOf(bytes: Uint8Array): string {
  const extension = imageHeaderOf(bytes)?.extension;
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK_LENGTH) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_LENGTH));
  }
  return `data:${extension ? MEDIA_TYPES[extension] : ""};base64,${btoa(binary)}`;
}

/** Undefined unless it holds base64. */
export function bytesOfDataUrl(url: string): Uint8Array | undefined {
  try {
    const binary = atob(url.slice(url.indexOf(",") + 1));
    return Uint8Array.from(binary, (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}
