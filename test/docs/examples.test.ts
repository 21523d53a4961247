import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as api from "graphverbs";
import * as testing from "graphverbs/testing";
import { expect, test } from "vitest";
import { fileOf } from "../src/formats/support.js";
import { EXAMPLE_SCRIPT, EXAMPLES } from "./comments.js";
import { ROOT, runScript, writeScript } from "./scripts.js";
import { workbookOf } from "./workbook.js";

/** These are for the language and for test runners to call. */
const HOOKS = ["constructor", "$$typeof", "toAsymmetricMatcher"];

test("every verb and function has a sentence and an example", () => {
  const functions = Object.keys({ ...api, ...testing }).filter((name) => /^[a-z]/.test(name));
  const verbs = [api.Graph, api.GraphSeries].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype).filter((name) => !HOOKS.includes(name)),
  );
  const documented = new Set(
    EXAMPLES.filter(({ summary }) => summary.includes(".")).map(({ name }) => name),
  );
  expect([...functions, ...verbs].filter((name) => !documented.has(name))).toEqual([]);
});

test("the examples in doc comments run", async () => {
  const { stderr } = await runScript(writeScript("examples.ts", EXAMPLE_SCRIPT));
  expect(stderr).toBe("");
});

const STUDIES = readdirSync(join(ROOT, "docs/examples")).filter((name) => name.endsWith(".ts"));

test.each(STUDIES)("docs/examples/%s runs to its pictures", async (name) => {
  const { stderr, folder } = await runScript(join(ROOT, "docs/examples", name));
  expect(stderr).toBe("");
  expect(readdirSync(join(folder, "output")).some((file) => /\.(svg|png)$/.test(file))).toBe(true);
});

test("the tour takes a user's table, and names a file that is not there", async () => {
  const tour = join(ROOT, "docs/examples/tour.ts");
  const { stdout, folder } = await runScript(tour, ["data/edges.csv"]);
  expect(stdout).toContain("11 nodes / 11 edges");
  expect(existsSync(join(folder, "output/graph.png"))).toBe(true);
  await expect(runScript(tour, ["none.csv"])).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringContaining("none.csv"),
  });
});

test.each([
  ["pairs.txt", "Ann Bo\nBo Cy\n"],
  ["matrix.csv", ",Ann,Bo,Cy\nAnn,0,1,0\nBo,0,0,1\nCy,0,0,0\n"],
  [
    "book.xlsx",
    workbookOf({
      Nodes: [
        ["Id", "Label"],
        [1, "Ann"],
        [2, "Bo"],
        [3, "Cy"],
      ],
      Edges: [
        ["Source", "Target"],
        [1, 2],
        [2, 3],
      ],
    }),
  ],
])("the tour takes %s", async (name, content) => {
  const { stdout, stderr } = await runScript(join(ROOT, "docs/examples/tour.ts"), [
    fileOf(content, name),
  ]);
  expect(stdout).toMatch(/3 nodes \/ 2 edges[^]*Who is next to Bo/);
  expect(stderr).toBe("");
});

test("the tour opens a graph that DiagrammeR saved", async () => {
  const saved = join(ROOT, "test/verbs/files/fixtures/pair.dgr");
  const { stdout } = await runScript(join(ROOT, "docs/examples/tour.ts"), [saved]);
  expect(stdout).toContain("2 nodes / 1 edge");
});

test("the lock file's study resolves nested and linked packages as Node does", async () => {
  const packages = {
    "": { name: "app", dependencies: { a: "1", b: "2", tool: "1" } },
    "node_modules/a": { version: "1", dependencies: { b: "1" } },
    "node_modules/a/node_modules/b": { version: "1", peerDependencies: { a: "1", absent: "1" } },
    "node_modules/b": { version: "2" },
    "node_modules/tool": { link: true, resolved: "packages/tool" },
    "packages/tool": { name: "tool", dependencies: { b: "2" } },
  };
  const { stdout } = await runScript(join(ROOT, "docs/examples/package-lock.ts"), [
    fileOf(JSON.stringify({ packages }), "package-lock.json"),
  ]);
  expect(stdout).toContain("a → b@1 → a");
  expect(stdout).toContain("1. a + b@1, b@2\n  2. tool\n  3. app\n");
});
