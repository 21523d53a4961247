// What `graphverbs/core` leaves out, to stay small, and an import of `graphverbs` puts in.
import { GraphError } from "./errors.js";

export function needsFullEntry(feature: string): GraphError {
  const wayOut = 'Import "graphverbs", which adds it to every graph.';
  return new GraphError("unavailable", `${feature} is not in "graphverbs/core". ${wayOut}`);
}

/** A function that code in the core calls, and that the full entry supplies. */
export interface Supplied<Call> {
  call: Call;
}

export function supplied<Call>(feature: string): Supplied<Call> {
  const refuse = (): never => {
    throw needsFullEntry(feature);
  };
  return { call: refuse as Call };
}
