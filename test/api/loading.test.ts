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

function printedBy(program: string): string {
  const flags = ["--input-type=module", "--eval", program];
  return spawnSync(process.execPath, flags, { cwd: ROOT, encoding: "utf8" }).stdout.trim();
}

test("an import loads no Graphviz, charts, PDF or threads", () => {
  expect([...new Set(printedBy(PROGRAM).split("\n"))].sort()).toEqual([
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

test("the build renames no export, since a class is printed by its name", () => {
  const program = `
    const exported = Object.entries(await import("graphverbs"));
    const renamed = exported.filter(([name, value]) => typeof value === "function" && value.name !== name);
    console.log(JSON.stringify(renamed.map(([name]) => name)));`;
  expect(printedBy(program)).toBe("[]");
});
