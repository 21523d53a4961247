import { GraphError } from "./errors.js";

/** Ends an async verb whose signal has fired. */
export function stopIfAborted(signal: AbortSignal | undefined): void {
  if (!signal?.aborted) return;
  const message = "the work was aborted by its signal. Allow it more time, or ask for less.";
  throw new GraphError("aborted", message, { cause: signal.reason });
}
