// Runs generated scripts against the built package, as a user would.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { scratchFolder } from "../support.js";
import { sampleFiles } from "./sample-files.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Inside the checkout, so that "graphverbs" resolves to it. */
export const GENERATED = join(ROOT, ".generated");

export function writeScript(name: string, source: string): string {
  const path = join(GENERATED, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, source);
  return path;
}

/** Plain Node starts a script in a quarter of the time that tsx takes, and there are dozens. */
function compile(path: string): string {
  const outfile = join(GENERATED, "compiled", `${basename(path, ".ts")}.mjs`);
  buildSync({
    entryPoints: [path],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["graphverbs"],
    define: { "import.meta.url": JSON.stringify(pathToFileURL(path)) },
  });
  return outfile;
}

/** Runs a script in a fresh folder that holds the sample data. */
export async function runScript(path: string, args: string[] = []) {
  const folder = scratchFolder();
  for (const name of ["data", "images"]) mkdirSync(join(folder, name));
  for (const [file, bytes] of Object.entries(sampleFiles())) {
    writeFileSync(join(folder, file), bytes);
  }
  const env = { ...process.env, INIT_CWD: folder, FORCE_COLOR: "0" };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [compile(path), ...args], {
    cwd: folder,
    env,
  });
  return { stdout, stderr, folder };
}
