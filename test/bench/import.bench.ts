import { execFileSync } from "node:child_process";
import { report } from "./harness.js";

const NAMES = ["graphverbs", "graphverbs/core", "graphology"];
const RUNS = 15;

/** In a fresh process, in milliseconds. */
function importTime(name: string): number {
  const program = `const start = performance.now();
    await import("${name}");
    process.stdout.write(String(performance.now() - start));`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program]));
}

// They take turns, so that a slow spell of the machine falls on all alike.
const rounds = Array.from({ length: RUNS }, () => NAMES.map(importTime));
const [full, ours, peer] = NAMES.map(
  (_, at) => rounds.map((times) => times[at]).sort((a, b) => a - b)[RUNS >> 1],
);
console.log(`importing graphverbs: ${Math.round(full)} ms`);
report({ name: "importing graphverbs/core", peerName: "graphology", ours, peer, target: 2 });
