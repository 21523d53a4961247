import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { EXAMPLE_SCRIPT } from "../docs/comments.js";
import { PAGES, scriptName, scriptOf } from "../docs/pages.js";
import { ROOT, writeScript } from "../docs/scripts.js";

const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => join(ROOT, folder, name));

test("the type tests, the manual and the examples compile against the built package", () => {
  const files = [
    ...filesIn("test/types", ".test-d.ts"),
    ...filesIn("docs/examples", ".ts"),
    ...PAGES.map((page) => writeScript(`typed-${scriptName(page)}`, scriptOf(page))),
    writeScript("typed-examples.ts", EXAMPLE_SCRIPT),
  ];
  const options = {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  const faults = ts.getPreEmitDiagnostics(ts.createProgram(files, options, host));
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});
