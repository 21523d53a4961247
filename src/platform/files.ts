import { readFileSync } from "node:fs";
import { GraphError } from "../errors.js";

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new GraphError("fileAccess", `cannot read ${path} (${reason}). Check the path.`, {
      cause,
    });
  }
}
