import { execFileSync } from "node:child_process";

/** The median over fresh processes, in milliseconds. */
function importTime(name: string): string {
  const program = `const start = performance.now();
    await import("${name}");
    process.stdout.write(String(performance.now() - start));`;
  const times = Array.from({ length: 9 }, () =>
    Number(execFileSync(process.execPath, ["--input-type=module", "--eval", program])),
  );
  return `${Math.round(times.sort((a, b) => a - b)[4])} ms`;
}

console.log(`import: ${importTime("graphverbs")}, graphology ${importTime("graphology")}`);
