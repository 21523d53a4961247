import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../docs/scripts.js";

const HOOKS = `
import { writeSync } from "node:fs";
export function resolve(name, context, next) {
  const isOurs = context.parentURL?.includes("/dist/");
  if (isOurs && !name.startsWith(".")) writeSync(1, name + "\\n");
  return next(name, context);
}`;

const PROGRAM = `
import { register } from "node:module";
register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(HOOKS)}`)});
await import("graphverbs");`;

test("an import loads no Graphviz, charts, PDF or threads", () => {
  const flags = ["--input-type=module", "--eval", PROGRAM];
  const { stdout } = spawnSync(process.execPath, flags, { cwd: ROOT, encoding: "utf8" });
  expect([...new Set(stdout.trim().split("\n"))].sort()).toEqual([
    "immer",
    "node:fs",
    "node:fs/promises",
    "node:module",
    "node:os",
    "node:path",
    "node:url",
    "node:zlib",
    "saxes",
    "ts-graphviz/ast",
  ]);
});
