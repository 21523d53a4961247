// The converters and their fonts would double the size of the playground.
import { NOT_CONVERTED } from "./files.js";

const skip = (): Uint8Array => NOT_CONVERTED;

export { skip as toPdf, skip as toPng, skip as toPostScript, skip as withMergedEdges };
