/** The kinds of {@link GraphError}. A code keeps its meaning in every release. */
export type GraphErrorCode =
  | "invalidArgument"
  | "unknownOption"
  | "unknownNode"
  | "unknownEdge"
  | "unknownColumn"
  | "ambiguousLabel"
  | "duplicateId"
  | "wrongLength"
  | "noSelection"
  | "invalidValue"
  | "unsuitableGraph"
  | "tooLarge"
  | "noSolution"
  | "notConverged"
  | "malformedFile"
  | "fileAccess"
  | "renderFailed"
  | "unavailable"
  | "aborted";

/** What every verb throws on bad input. The message names the verb, the value and the way out. */
export class GraphError extends Error {
  override readonly name: string = "GraphError";
  /** The kind of fault, for programs to test. */
  readonly code: GraphErrorCode;
  /** The verb that was called. */
  verb: string | undefined;

  constructor(code: GraphErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/**
 * Runs a public call, and puts its name on any GraphError that leaves it, so that the code below
 * need not know which verb it serves.
 */
export function within<Result>(verb: string, work: () => Result): Result {
  try {
    const result = work();
    if (!(result instanceof Promise)) return result;
    return result.catch((error: unknown) => rethrow(verb, error)) as Result;
  } catch (error) {
    return rethrow(verb, error);
  }
}

function rethrow(verb: string, error: unknown): never {
  // An error from a verb inside a user's callback keeps that verb's name.
  if (error instanceof GraphError && error.verb === undefined) {
    const message = `${verb}: ${error.message}`;
    error.stack = error.stack?.replace(error.message, () => message);
    error.message = message;
    error.verb = verb;
  }
  throw error;
}
