// Installs the package outside the checkout, as users do. The git install takes the last commit.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../docs/scripts.js";
import { consumerScript, install, link, MINUTES, pack, run, tool } from "./support.js";

const STUDY = consumerScript("study.ts");
const PRINTED = "graph.svg true\ngraph.png true\ngraph.pdf true\ngraph.html true\nconverged true\n";
const ONE_COPY = consumerScript("one-copy.ts");

test("publint and are-the-types-wrong find nothing", { timeout: 5 * MINUTES }, async () => {
  const tarball = await pack();
  expect(await run(ROOT, tool("publint"), "run", tarball, "--strict")).not.toMatch(
    /Errors|Warnings/,
  );
  expect(await run(ROOT, tool("attw"), tarball, "--profile", "esm-only")).toContain(
    "graphverbs/testing",
  );
});

test.each([
  ["a tarball", pack],
  ["a git URL", async () => `git+${pathToFileURL(ROOT).href}`],
])(
  "installed from %s, it runs from JavaScript and TypeScript",
  { timeout: 10 * MINUTES },
  async (_, source) => {
    const folder = await install(await source());
    writeFileSync(join(folder, "plain.js"), STUDY.replace(/.*\/\/ types\n/g, ""));
    expect(await run(folder, "node", "plain.js")).toBe(PRINTED);

    writeFileSync(join(folder, "study.ts"), STUDY);
    for (const [module, moduleResolution] of [
      ["nodenext", "nodenext"],
      ["esnext", "bundler"],
    ]) {
      const typeRoots = [join(ROOT, "node_modules/@types")];
      const compilerOptions = {
        module,
        moduleResolution,
        target: "es2022",
        strict: true,
        declaration: true,
        types: ["node"],
        typeRoots,
      };
      writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
      await run(folder, tool("tsc"));
      expect(await run(folder, "node", "study.js")).toBe(PRINTED);
    }

    writeFileSync(join(folder, "package.json"), '{ "private": true }');
    writeFileSync(join(folder, "common.ts"), `${ONE_COPY}ownClasses().then(console.log);`);
    expect(await run(folder, tool("tsx"), "common.ts")).toBe("true\n");
  },
);

test("vitest finds one copy of each class in a linked package", async () => {
  const folder = link();
  const check = 'test("one copy", async () => expect(await ownClasses()).toBe(true));';
  writeFileSync(join(folder, "linked.test.ts"), ONE_COPY + check);
  expect(await run(folder, tool("vitest"), "run", "--globals")).toMatch(/Tests.*1 passed/);
});

test("stack traces and definitions lead to the source", { timeout: 5 * MINUTES }, async () => {
  const folder = await install(await pack());
  const failing = `import { createGraph } from "graphverbs";
    try { createGraph().deleteNode(1); } catch ({ stack }) { console.log(stack); }`;
  writeFileSync(join(folder, "failing.js"), failing);
  const stack = await run(folder, "node", "--enable-source-maps", "failing.js");
  const [, source, line] = /\((.*verbs\/build\/delete\.ts):(\d+)/.exec(stack)!;
  expect(readFileSync(source, "utf8").split("\n")[Number(line) - 1]).toContain("slotsFrom");

  const map = join(folder, "node_modules/graphverbs/dist/types/verbs/build/delete.d.ts.map");
  expect(join(dirname(map), JSON.parse(readFileSync(map, "utf8")).sources[0])).toBe(source);
});
