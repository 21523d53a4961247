import { gzipSync } from "fflate/browser";
import { bytesOf } from "./files.js";

export { gunzip } from "../../../src/platform/storage/gzip.browser.js";

export const gzip = (content: string | Uint8Array): Uint8Array => gzipSync(bytesOf(content));
