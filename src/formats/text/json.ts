import { checkNesting, lineAt, malformed } from "./file-errors.js";
import { isTooLong } from "./numbers.js";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * `JSON.parse`, with the line of a fault, and with a limit on nesting. An integer too long for a
 * number becomes text. Python's `Infinity` is read, and its `NaN` is a missing value.
 */
export function parseJson(source: string): unknown {
  const text = asStrictJson(source);
  const fault = (length: number): string => {
    try {
      JSON.parse(text.slice(0, length));
      return "";
    } catch (error) {
      return (error as Error).message;
    }
  };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const offset = faultOffset(text.length, fault);
    throw malformed(
      lineAt(text, Math.min(offset, text.trimEnd().length)),
      "the text is not valid JSON",
      wayOutAt(text, offset),
    );
  }
  checkDepth(value, 0);
  return value;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\[^][^"\\]*)*"|-?\d[\d.e+-]*|\bNaN\b|\bInfinity\b/gi;

function asStrictJson(source: string): string {
  if (!/(?:^|[\s:,[-])(?:\d{16}|NaN|Infinity)/.test(source)) return source;
  return source.replace(STRING_OR_NUMBER, (token) => {
    if (token === "NaN") return "null";
    if (token === "Infinity") return "1e999";
    return isTooLong(token) ? `"${token}"` : token;
  });
}

/** The usual faults, by the character at which reading stops and the one before it. */
const WAYS_OUT: [RegExp, string][] = [
  [/^,[\]}]/, "Remove the comma after the last item."],
  [/^.?[/#]/, "Remove the comment."],
  [/^.?`/, "Remove the code fence."],
  [/^.?['‘’“”]/, "Use straight double quotes."],
  [/^[\]}][[{]/, "Put the values in one list, with commas between them."],
];

function wayOutAt(text: string, offset: number): string | undefined {
  if (offset >= text.trimEnd().length) return "It ends too soon: export it again.";
  const around = text.slice(0, offset).trimEnd().slice(-1) + text.charAt(offset);
  return WAYS_OUT.find(([pattern]) => pattern.test(around))?.[1];
}

function faultOffset(length: number, fault: (length: number) => string): number {
  const message = fault(length);
  if (!message.startsWith("Unexpected token")) {
    return Number(/position (\d+)/.exec(message)?.[1] ?? length);
  }
  // V8 gives no position for a stray character, so bisection finds the first text that has it.
  let low = 0;
  let high = length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (fault(middle).startsWith("Unexpected token")) high = middle;
    else low = middle;
  }
  return low;
}

function checkDepth(value: unknown, depth: number): void {
  if (typeof value !== "object" || value === null) return;
  checkNesting(depth);
  for (const item of Array.isArray(value) ? value : Object.values(value)) {
    checkDepth(item, depth + 1);
  }
}

/** An object of JSON texts, one to a line. */
export function linesOfJson(fields: Record<string, string>): string {
  const lines = Object.entries(fields).map(([name, json]) => `${JSON.stringify(name)}: ${json}`);
  return `{\n${indented(lines)}\n}`;
}

/** A list of JSON texts, one to a line. */
export function listOfJson(items: readonly string[]): string {
  return items.length === 0 ? "[]" : `[\n${indented(items)}\n]`;
}

const indented = (items: readonly string[]): string =>
  `  ${items.join(",\n").replaceAll("\n", "\n  ")}`;
