// A browser's own DecompressionStream is asynchronous, and the readers are not.
import { Gunzip } from "fflate/browser";
import { joinBytes } from "../../support/bytes.js";

export { noFiles as gzip } from "../files.browser.js";

/** One byte can unpack to a thousand, so the length is checked after each small step. */
const STEP = 1 << 16;

export function gunzip(bytes: Uint8Array, maxLength: number): Uint8Array | undefined {
  const parts: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((part) => {
    parts.push(part);
    length += part.length;
  });
  for (let at = 0; at < bytes.length && length <= maxLength; at += STEP) {
    stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  }
  return length <= maxLength ? joinBytes(parts) : undefined;
}
