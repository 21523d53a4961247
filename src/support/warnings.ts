/** The kinds of {@link GraphWarning}. */
export type GraphWarningCode =
  | "unmatchedRows"
  | "dataLost"
  | "guessed"
  | "noEffect"
  | "graphviz"
  | "missingGlyph"
  | "estimation";

/** Something that a verb went past, but that its caller may want to know. */
export interface GraphWarning {
  readonly code: GraphWarningCode;
  readonly message: string;
}

const listeners = new Set<(warning: GraphWarning) => void>();

/**
 * Sends warnings to a listener in place of the console, until the returned function is called.
 * A listener that throws stops the verb.
 * @example const stop = onWarning((warning) => console.log(warning.code)); stop();
 */
export function onWarning(listener: (warning: GraphWarning) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function warn(code: GraphWarningCode, message: string): void {
  if (listeners.size === 0) console.warn(`graphverbs: ${message}`);
  for (const listener of listeners) listener({ code, message });
}
