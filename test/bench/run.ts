// Runs each *.bench.ts in a process of its own, or those whose names hold one of the arguments.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const words = process.argv.slice(2);
const suites = readdirSync(new URL(".", import.meta.url))
  .filter((name) => name.endsWith(".bench.ts"))
  .filter((name) => words.length === 0 || words.some((word) => name.includes(word)));

for (const suite of suites) {
  console.log(`\n# ${suite}`);
  const path = fileURLToPath(new URL(suite, import.meta.url));
  const flags = ["--expose-gc", "--import", "tsx"];
  if (spawnSync(process.execPath, [...flags, path], { stdio: "inherit" }).status !== 0) {
    process.exitCode = 1;
  }
}
