// The playground's worker. It runs one program, and reports what that prints, draws and throws.
import { format, inspect } from "node-inspect-extracted";
import { evaluate, placeOf } from "./evaluate.js";
import type { Program } from "./messages.js";
import { report, showText } from "./report.js";

console.log = console.info = (...values) => showText("printed", format(...values));
console.warn = console.error = (...values) => showText("warning", format(...values));
// The program's own line can lie far below the library's.
Error.stackTraceLimit = 100;

function describe(thrown: unknown, program: Program): string {
  if (!(thrown instanceof Error)) return `Uncaught ${inspect(thrown)}`;
  const place = placeOf(thrown, program);
  return `${thrown.name}: ${thrown.message}${place ? `\n    at ${place}` : ""}`;
}

addEventListener("message", ({ data: program }: MessageEvent<Program>) => {
  const fail = (thrown: unknown): void =>
    report({ kind: "failure", text: describe(thrown, program) });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    fail(event.reason);
  });
  evaluate(program).then(() => report({ kind: "done" }), fail);
});
