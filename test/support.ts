import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GraphError, type GraphWarning, onWarning } from "graphverbs";
import { onTestFinished } from "vitest";

/** A warning that is still here when its test ends fails that test. */
export const unexpectedWarnings: GraphWarning[] = [];

/** Claims the warnings that the test has caused so far. */
export const takeWarnings = () => unexpectedWarnings.splice(0);

let stop = () => {};

/** Collects the warnings from now on. */
export function startListening(): void {
  stop = onWarning((warning) => unexpectedWarnings.push(warning));
}

export const stopListening = () => stop();

/** The GraphError that a call throws. */
export function errorOf(call: () => unknown): GraphError {
  try {
    call();
  } catch (error) {
    if (error instanceof GraphError) return error;
    throw error;
  }
  throw new Error("expected a GraphError");
}

/** The code and the message of the GraphError that a call throws. */
export function faultOf(call: () => unknown): string {
  const { code, message } = errorOf(call);
  return `${code} ${message}`;
}

/** An empty folder that goes away with the test. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "graphverbs-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
