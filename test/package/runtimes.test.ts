import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { scratchFolder } from "../support.js";
import { consumerScript, install, link, MINUTES, pack, run, tool } from "./support.js";

const SERVER = consumerScript("server.ts");

/** A node in a ring of 2k + 1 lies on k (k − 1) / 2 shortest paths. */
const printed = (conversion: string) => `betweenness ${(2000 * 1999) / 2}
converged true
svg true
graph.svg saved
graph.png ${conversion}
graph.pdf ${conversion}
`;

test.each([
  ["esm", "server.mjs"],
  ["cjs", "server.cjs"],
] as const)("a server's bundle (%s) runs away from node_modules", async (format, name) => {
  const folder = scratchFolder();
  await build({
    stdin: { contents: SERVER, loader: "ts", resolveDir: link() },
    bundle: true,
    platform: "node",
    format,
    outfile: join(folder, name),
    logLevel: "error",
  });
  expect(await run(folder, "node", name)).toBe(printed("unavailable"));
});

test("Deno runs threads, and saves pictures", { timeout: 10 * MINUTES }, async () => {
  const folder = await install(await pack(), "deno@2.9.6");
  writeFileSync(join(folder, "server.ts"), SERVER);
  const permissions = ["--allow-env", "--allow-read", "--allow-write", "--allow-sys"];
  expect(
    await run(folder, tool("deno", folder), "run", "--no-prompt", ...permissions, "server.ts"),
  ).toBe(printed("saved"));
});
