// The files that lie beside the package's code. A server's bundle has left them behind, and as
// CommonJS it does not even know where it is.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { GraphError } from "../support/errors.js";

/** A file beside the module at `base`, such as a worker's entry, if it is there. */
export function ownFile(name: string, base: string | undefined): URL | undefined {
  if (!base?.startsWith("file:")) return undefined;
  const url = new URL(name, base);
  return existsSync(url) ? url : undefined;
}

/** The path of a file in an installed package, named as in an import. */
export function packageFile(specifier: string): string {
  try {
    return createRequire(import.meta.url).resolve(specifier);
  } catch (cause) {
    throw leftBehind(`the file ${specifier}`, cause);
  }
}

export function leftBehind(what: string, cause: unknown): GraphError {
  const wayOut = 'Save the picture as SVG, or install "graphverbs" and keep it out of the bundle.';
  return new GraphError("unavailable", `${what} is not there. ${wayOut}`, { cause });
}
