import { GraphError } from "../../support/errors.js";
import { withSubject } from "../../support/warnings.js";

/** How deep elements, lists, subgraphs and values may nest. */
const MAX_DEPTH = 200;

/** The error for a fault in a file. */
export function malformed(
  line: number,
  found: string,
  wayOut: string = "Mend the file there.",
): GraphError {
  return new GraphError("malformedFile", `line ${line}: ${found}. ${wayOut}`);
}

export function checkNesting(depth: number, line?: () => number): void {
  if (depth <= MAX_DEPTH) return;
  const where = line ? `line ${line()}: ` : "";
  const found = `the nesting is deeper than the limit of ${MAX_DEPTH} levels`;
  throw new GraphError("tooLarge", `${where}${found}. Flatten the data.`);
}

/** The number of the line that holds a character. */
export function lineAt(text: string, offset: number): number {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  while (breaks.test(text) && breaks.lastIndex <= offset) line++;
  return line;
}

/** Puts a file's name on the errors and warnings of reading it. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return withSubject(`${path}, `, read);
  } catch (error) {
    throw namingFile(path, error);
  }
}

/** Takes the line off the errors of reading an object, which has none. */
export function withoutLines<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GraphError)) throw error;
    throw new GraphError(error.code, error.message.replace(/^line \d+: /, ""));
  }
}

export function namingFile(path: string, error: unknown): unknown {
  if (!(error instanceof GraphError) || error.code === "fileAccess") return error;
  return new GraphError(error.code, `${path}, ${error.message}`, { cause: error.cause });
}

/** The checks of arguments serve for a file's fields too, but the fault is then the file's. */
export function asFileFault<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof GraphError) || ["tooLarge", "malformedFile"].includes(error.code)) {
      throw error;
    }
    throw new GraphError("malformedFile", `the file is damaged: ${error.message}`, {
      cause: error,
    });
  }
}
