// A page that is opened from disk may not load modules, fetch files or start a worker from a file.
// So the playground is one classic script, which holds its worker's code as a string.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, type InputOptions, type Plugin } from "rolldown";
import { sampleFiles } from "../../test/docs/sample-files.js";
import { otherVerbs } from "../family-types.mjs";
import { noticesOf } from "../notices.mjs";
import type { PageSnippets } from "./playground/snippets.js";

const STAND_INS = resolve("scripts/site/stand-ins");

/** Each is swapped for the file of its name among the stand-ins. */
const REPLACED = [
  "render/export/conversions.ts",
  "render/picture.ts",
  "src/platform/files.ts",
  "src/platform/graphviz/graphviz.ts",
  "src/platform/storage/gzip.ts",
].map((path) => resolve(path));

function playgroundTwin(path: string): string {
  if (REPLACED.includes(path)) return join(STAND_INS, basename(path));
  // The playground has files, so it keeps their readers.
  if (path === resolve("src/formats/read-files.ts")) return path;
  const twin = path.replace(/\.ts$/, ".browser.ts");
  return existsSync(twin) ? twin : path;
}

const swapTwins: Plugin = {
  name: "swap-twins",
  async resolveId(specifier, importer) {
    if (!importer || importer.includes("node_modules") || !specifier.startsWith(".")) return null;
    if (specifier.endsWith("-source.js")) return resolve("dist", specifier);
    const { id } = (await this.resolve(specifier, importer))!;
    const twin = playgroundTwin(id);
    // A stand-in may build on what it replaces.
    return twin === importer ? id : twin;
  },
};

/** One script, in which the names of `constants` stand for their values. */
async function bundle(entry: string, constants: object, options: InputOptions = {}) {
  const values = Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]);
  const { output } = await build({
    ...options,
    input: `scripts/site/${entry}`,
    platform: "browser",
    transform: { define: { ...Object.fromEntries(values), "import.meta": "{}" } },
    checks: { pluginTimings: false },
    write: false,
    output: { format: "iife", codeSplitting: false, minify: true, keepNames: true },
  });
  return output[0];
}

export async function bundlePlayground(
  folder: string,
  pages: Record<string, PageSnippets>,
): Promise<void> {
  const files = Object.entries(sampleFiles()).map(([path, bytes]) => [path, [...bytes]]);
  const runner = await bundle(
    "runner/main.ts",
    { SAMPLE_FILES: files, OTHER_VERBS: otherVerbs().join(" ") },
    { plugins: [swapTwins] },
  );
  const page = await bundle("playground/main.ts", { RUNNER_SOURCE: runner.code, PAGES: pages });
  writeFileSync(join(folder, "playground.js"), page.code);
  const notices = [noticesOf([runner, page]), readFileSync("dist/NOTICES.txt", "utf8")];
  writeFileSync(join(folder, "NOTICES.txt"), notices.join("\n\n"));
}
