import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { expect, test } from "vitest";
import { link } from "./support.js";

/** The gzipped bytes that a page fetches before its first line runs. */
async function firstLoad(entry: string): Promise<number> {
  const root = link();
  const input = join(root, "main.js");
  writeFileSync(input, `import { createGraph } from "${entry}"; console.log(createGraph());`);
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input } },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === "chunk");
  const loaded = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) loaded.add(chunk);
  }
  return [...loaded].reduce((bytes, { code }) => bytes + gzipSync(code).length, 0);
}

test.each([
  ["graphverbs/core", 45_000],
  ["graphverbs", 200_000],
])("a page that imports %s loads at most %i bytes at first", async (entry, limit) => {
  expect(await firstLoad(entry)).toBeLessThanOrEqual(limit);
});
