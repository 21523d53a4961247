// Files that are not text: gzip is unpacked, and the others are refused by name.
import { gunzip } from "../../platform/storage/gzip.js";
import { hasBytes } from "../../support/bytes.js";
import { GraphError } from "../../support/errors.js";
import { checkFileSize, MAX_FILE_BYTES } from "../../support/limits.js";

export const GZIP = [0x1f, 0x8b];
export const XZ = [0xfd, 0x37, 0x7a, 0x58];
export const ZIP = [0x50, 0x4b, 3, 4];
export const R_DATA = [0x58, 0x0a, 0];

const UNPACK = "Unpack it first.";
export const AS_GRAPHML = "Have that program write GraphML.";
const AS_CSV = "Have that program write CSV.";

const BINARY_FILES: [signature: number[], kind: string, wayOut: string][] = [
  [XZ, "compressed with xz", "Unpack it first, or use openGraph for a .dgr file."],
  [[0x42, 0x5a, 0x68], "compressed with bzip2", UNPACK],
  [[0x28, 0xb5, 0x2f, 0xfd], "compressed with Zstandard", UNPACK],
  [ZIP, "a zip archive or a workbook", "Use readXlsx for a workbook, or save the sheet as CSV."],
  [[0xd0, 0xcf, 0x11, 0xe0], "an old or encrypted Excel workbook", "Save it as .xlsx or CSV."],
  [R_DATA, "R's own data", "Use openGraph for a .dgr file, or have R write GraphML."],
  [[0x52, 0x44, 0x58, 0x33, 0x0a], "R's own data", AS_GRAPHML],
  [[0xe2, 0x9b, 0xbe, 0x20, 0x67, 0x74], "in graph-tool's own format", AS_GRAPHML],
  ...[2, 3, 4, 5].map((protocol): [number[], string, string] => [
    [0x80, protocol],
    "a Python pickle",
    AS_GRAPHML,
  ]),
  [[0x50, 0x41, 0x52, 0x31, 0x15], "a Parquet table", AS_CSV],
  [[0x93, 0x4e, 0x55, 0x4d, 0x50, 0x59], "a NumPy array", AS_CSV],
  [[0x25, 0x50, 0x44, 0x46, 0x2d], "a PDF document", "Give the data that it was made from."],
];

/** The bytes of a text file that may be in gzip. */
export function plainBytes(stored: Uint8Array): Uint8Array {
  checkFileSize(stored.length);
  const bytes = hasBytes(stored, GZIP) ? gunzipped(stored) : stored;
  checkNotBinary(bytes);
  return bytes;
}

export function checkNotBinary(bytes: Uint8Array): void {
  const binary = BINARY_FILES.find(([signature]) => hasBytes(bytes, signature));
  if (binary) throw new GraphError("malformedFile", `the file is ${binary[1]}. ${binary[2]}`);
}

export function gunzipped(packed: Uint8Array): Uint8Array {
  let bytes: Uint8Array | undefined;
  try {
    bytes = gunzip(packed, MAX_FILE_BYTES);
  } catch (cause) {
    throw damagedArchive(cause);
  }
  checkFileSize(bytes?.length ?? MAX_FILE_BYTES + 1, "unpacked byte");
  return bytes!;
}

export function damagedArchive(cause: unknown): GraphError {
  const message = "the compressed data is damaged or cut short. Restore the file from a copy.";
  return new GraphError("malformedFile", message, { cause });
}
