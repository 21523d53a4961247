// Runs TypeScript as a module, with the packages that the manual imports.
import * as fastCheck from "fast-check";
import { transform } from "sucrase";
import * as graphverbs from "../../../index.js";
import * as testing from "../../../testing/index.js";
import type { Program } from "./messages.js";
import { startShowing } from "./report.js";

const MODULES = new Map<string, object>([
  ["graphverbs", graphverbs],
  ["graphverbs/core", graphverbs],
  ["graphverbs/testing", testing],
  ["fast-check", fastCheck],
]);

function importModule(name: string): object {
  if (MODULES.has(name)) return { __esModule: true, ...MODULES.get(name) };
  const names = [...MODULES.keys()].join(", ");
  throw new Error(`The playground has no module "${name}". It has ${names}.`);
}

/** No line moves. */
function compile(code: string): string {
  return transform(code, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
}

export async function evaluate({ earlier, code }: Program): Promise<void> {
  // Compiled apart, each gives its syntax errors with its own line numbers.
  [earlier, code].forEach(compile);
  const body = compile(`${earlier}\n;__startShowing();${code}`);
  const source = `(async (require, exports, __startShowing) => {${body}\n})\n//# sourceURL=snippet`;
  // oxlint-disable-next-line no-eval -- to run the reader's code is the playground's job
  await (0, eval)(source)(importModule, {}, startShowing);
}

/** Where in the program an error was thrown, if its stack says. */
export function placeOf({ stack = "" }: Error, { earlier }: Program): string | undefined {
  const line = Number(/\bsnippet:(\d+)/.exec(stack)?.[1]);
  if (Number.isNaN(line)) return undefined;
  const earlierLines = earlier.split("\n").length;
  return line > earlierLines
    ? `line ${line - earlierLines}`
    : `line ${line} of the earlier snippets`;
}
