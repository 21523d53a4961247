// Runs generated scripts against the built package, as a user would.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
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

/** Runs a script in a fresh folder that holds the sample data. */
export async function runScript(path: string, args: string[] = []) {
  const folder = scratchFolder();
  for (const name of ["data", "images"]) mkdirSync(join(folder, name));
  for (const [file, bytes] of Object.entries(sampleFiles()))
    writeFileSync(join(folder, file), bytes);
  const tsx = join(ROOT, "node_modules/tsx/dist/cli.mjs");
  const env = { ...process.env, INIT_CWD: folder, FORCE_COLOR: "0" };
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [tsx, path, ...args], {
    cwd: folder,
    env,
  });
  return { stdout, stderr, folder };
}
