import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../docs/scripts.js";
import { scratchFolder } from "../support.js";

export const MINUTES = 60_000;

export async function run(cwd: string, command: string, ...args: string[]) {
  const env = {
    ...process.env,
    NODE_ENV: undefined,
    FORCE_COLOR: undefined,
    NO_COLOR: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: 8 * MINUTES })).stdout;
  } catch (error) {
    throw new Error(`${command} failed: ${(error as { stdout: string }).stdout}`, { cause: error });
  }
}

export const tool = (name: string, folder: string = ROOT) =>
  join(folder, "node_modules/.bin", name);

export const consumerScript = (name: string) =>
  readFileSync(join(ROOT, "test/package/consumer", name), "utf8");

/** Packs the build that is there: another would take `dist` away from the tests beside this one. */
export async function pack(): Promise<string> {
  const folder = scratchFolder();
  const flags = ["--silent", "--ignore-scripts", "--pack-destination", folder];
  const name = await run(ROOT, "npm", "pack", ...flags);
  return join(folder, name.trim().split("\n").at(-1)!);
}

export async function install(...sources: string[]): Promise<string> {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  await run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...sources);
  return folder;
}

/** A folder in which the package is this checkout. */
export function link(): string {
  const folder = scratchFolder();
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/graphverbs"), "junction");
  return folder;
}
