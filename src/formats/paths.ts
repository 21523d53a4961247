import { pathOfUrl } from "../platform/files.js";
import { invalid, type Reader } from "../support/options.js";

export const GZIP_ENDING = /\.gz$/i;

/** Reads the path of a file, which may be given as a `file:` URL. */
export const filePath: Reader<string> = (value, name) => {
  if (value instanceof URL && value.protocol === "file:") return pathOfUrl(value);
  if (typeof value === "string" && value !== "") return value;
  throw invalid(name, "the path of a file", value);
};

/** What follows the last dot of a file's name, in lower case, once any `.gz` is set aside. */
export function extensionOf(path: string): string {
  return /\.([^./\\]+)$/.exec(path.replace(GZIP_ENDING, ""))?.[1].toLowerCase() ?? "";
}
