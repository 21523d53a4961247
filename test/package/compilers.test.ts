import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../docs/scripts.js";
import { install, MINUTES, pack, run, tool } from "./support.js";

/** Stands in for vitest, whose own types need a later compiler. */
const RUNNER = `
export { expectTypeOf } from "expect-type";
export declare function test(name: string, body: () => unknown): void;`;

const MISTAKES = `
import { createGraph } from "graphverbs";
const people = createGraph({ nodesDf: { age: [40] } }).joinNodeAttrs((g) => g.getPagerank());
people.selectNodes((node) => node.agee > 3);
people.getNodeAttrs("agee");
people.getNodeDf().column("agee");
people.plot({ size: "agee" });`;

test.each(["5.4.5", "6.0.3"])(
  "TypeScript %s compiles users' own verbs, and names a wrong column in one short line",
  { timeout: 10 * MINUTES },
  async (version) => {
    const folder = await install(await pack(), `typescript@${version}`, "expect-type@1");
    const flags = ["--strict", "--declaration", "--module", "nodenext", "--target", "es2022"];
    const compile = (...names: string[]) => run(folder, tool("tsc", folder), ...flags, ...names);

    for (const name of ["own-verbs", "chain", "long-chain"]) {
      const source = readFileSync(join(ROOT, `test/types/${name}.test-d.ts`), "utf8");
      writeFileSync(join(folder, `${name}.ts`), source.replace('"vitest"', '"./runner.js"'));
    }
    writeFileSync(join(folder, "runner.ts"), RUNNER);
    expect(await compile("own-verbs.ts", "chain.ts", "long-chain.ts")).toBe("");

    writeFileSync(join(folder, "mistakes.ts"), MISTAKES);
    const report = await compile("mistakes.ts").catch(({ cause }) => cause.stdout as string);
    const lines = report.trim().split("\n");
    expect(lines.map((line) => line.includes("agee") && line.length <= 200)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  },
);
