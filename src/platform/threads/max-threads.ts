import { within } from "../../support/errors.js";
import { optional, wholeNumber } from "../../support/options.js";

let chosen: number | undefined;

/**
 * Caps the threads that any verb may use, the calling one included: 1 starts no worker. Without a
 * count, the cap is again the environment variable `GRAPHVERBS_THREADS`, or else the number of
 * cores. Results are the same for any number of threads.
 * @example setMaxThreads(1); setMaxThreads();
 */
export function setMaxThreads(count?: number): void {
  chosen = within("setMaxThreads", () => optional(wholeNumber(1))(count, "the count"));
}

/** The user's cap, or undefined if there is none. */
export function maxThreads(): number | undefined {
  const variable = chosen ?? environmentVariable("GRAPHVERBS_THREADS");
  if (variable === undefined || variable === "") return undefined;
  return wholeNumber(1)(Number(variable) || variable, "GRAPHVERBS_THREADS");
}

/** Deno refuses to read one without leave. */
function environmentVariable(name: string): string | undefined {
  try {
    return globalThis.process?.env[name];
  } catch {
    return undefined;
  }
}
