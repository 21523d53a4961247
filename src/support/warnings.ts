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

let subject = "";

export function warn(code: GraphWarningCode, text: string): void {
  const message = subject + text;
  if (listeners.size === 0) console.warn(`graphverbs: ${message}`);
  // A listener may call verbs of its own.
  withSubject("", () => listeners.forEach((listener) => listener({ code, message })));
}

/** Puts some words, such as the name of a file, before every warning of a synchronous job. */
export function withSubject<Result>(words: string, work: () => Result): Result {
  const outer = subject;
  subject = words;
  try {
    return work();
  } finally {
    subject = outer;
  }
}
