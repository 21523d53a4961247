import { gunzipSync } from "node:zlib";

export { gzipSync as gzip } from "node:zlib";

/** Undefined if the result would be longer than `maxLength`. Damaged data is an error. */
export function gunzip(bytes: Uint8Array, maxLength: number): Uint8Array | undefined {
  try {
    return gunzipSync(bytes, { maxOutputLength: maxLength, chunkSize: 1 << 20 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") return undefined;
    throw error;
  }
}
