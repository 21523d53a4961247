// The attributes that NetworkX writes after an edge: a dictionary, as Python prints it.
import { show } from "../../support/messages.js";
import { textOf } from "../../table/values.js";
import { checkNesting, malformed } from "../text/file-errors.js";
import { isTooLong, parseNumber } from "../text/numbers.js";

const TOKEN = /\s*(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^\s'"{}[\](),:]+|\S)/gy;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(00[01][\da-f]{5})|(.))/g;
const LETTERS: Record<string, string | undefined> = { n: "\n", r: "\r", t: "\t" };
const CONSTANTS = new Map<string, unknown>([
  ["True", true],
  ["False", false],
  ["None", undefined],
  ["np.True_", true],
  ["np.False_", false],
]);
const CLOSERS = new Map([
  ["[", "]"],
  ["(", ")"],
  ["{", "}"],
]);

export function parseDict(text: string, line: number): [name: string, value: unknown][] {
  const tokens = (text.match(TOKEN) ?? []).map((token) => token.trim());
  const fault = (): Error =>
    malformed(
      line,
      `${show(text)} is not a dictionary of plain values`,
      "Have NetworkX write GraphML.",
    );
  let at = 0;
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;

  function readItems(closer: string, depth: number): unknown[][] {
    checkNesting(depth, () => line);
    const items: unknown[][] = [];
    while (!take(closer)) {
      const first = readValue(depth);
      items.push(take(":") ? [first, readValue(depth)] : [first]);
      if (!take(",") && tokens[at] !== closer) throw fault();
    }
    return items;
  }

  function readValue(depth: number): unknown {
    const token = tokens[at++] ?? "";
    if (CLOSERS.has(token)) {
      const items = readItems(CLOSERS.get(token)!, depth + 1);
      const isDict = token === "{" && items.every((item) => item.length === 2);
      return isDict ? Object.fromEntries(items) : items.map(([item]) => item);
    }
    if (/^(['"]).*\1$/.test(token)) return unescaped(token.slice(1, -1));
    if (CONSTANTS.has(token)) return CONSTANTS.get(token);
    // NumPy 2 prints its numbers as calls.
    if (token.startsWith("np.") && take("(")) return readItems(")", depth + 1)[0]?.[0];
    const number = parseNumber(token);
    if (number === undefined) throw fault();
    return isTooLong(token) ? token : number;
  }

  const items = take("{") ? readItems("}", 1) : [[]];
  if (at < tokens.length || items.some((item) => item.length !== 2)) throw fault();
  return items.map(([name, value]) => [textOf(name), value]);
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, short?: string, long?: string, letter?: string) =>
    letter
      ? (LETTERS[letter] ?? letter)
      : String.fromCodePoint(parseInt((byte ?? short ?? long)!, 16)),
  );
}
