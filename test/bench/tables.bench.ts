// A process of its own, so that its peak memory is that of reading the largest file.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importGraph } from "graphverbs";
import { PYTHON, report, time } from "./harness.js";

const BLOCK = 100_000;
const folder = mkdtempSync(join(tmpdir(), "graphverbs-"));
let state = 1;
const draw = (bound: number) => (state = (state * 48_271) % 2_147_483_647) % bound;

/** A random edge list with a tenth as many names as rows. */
function listOf(name: string, rowCount: number, delimiter: string, header = ""): string {
  const path = join(folder, name);
  const node = () => `user_${draw(rowCount / 10)}`;
  const row = () => `${[node(), node(), draw(1000) / 100].join(delimiter)}\n`;
  appendFileSync(path, header);
  for (let done = 0; done < rowCount; done += BLOCK) {
    appendFileSync(path, Array.from({ length: BLOCK }, row).join(""));
  }
  // Otherwise the disk is still being written to while the clock runs.
  appendFileSync(path, "", { flush: true });
  return path;
}

const READ_NCOL = `import igraph, sys, timeit
print(1000 * sorted(timeit.repeat(lambda: igraph.Graph.Read_Ncol(sys.argv[1]), number=1, repeat=3))[1])`;

try {
  const [small, large] = [1e6, 1e7].map((count) =>
    listOf(`${count}.csv`, count, ",", "from,to,weight\n"),
  );
  const tenth = await time(() => importGraph(small), { runs: 3 });
  const ours = await time(() => importGraph(large), { runs: 1 });
  const peak = process.resourceUsage().maxRSS / 1024;
  report({ name: "read 10 million rows", ours, peerName: "1 million", peer: tenth, target: 15 });
  report({
    name: "peak memory",
    ours: peak,
    peerName: "budget",
    peer: 1536,
    target: 1,
    unit: "MB",
  });

  const ncol = listOf("edges.ncol", 1e6, " ");
  const { stdout, status } = spawnSync(PYTHON, ["-c", READ_NCOL, ncol], { encoding: "utf8" });
  if (status === 0) {
    const own = await time(() => importGraph(ncol), { runs: 3 });
    report({
      name: "read 1 million edges",
      ours: own,
      peerName: "igraph",
      peer: Number(stdout),
      target: 0.7,
    });
  }
} finally {
  rmSync(folder, { recursive: true });
}
