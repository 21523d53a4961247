// Runs Stryker on some areas of the source, or on all, and prints the mutants that survive.
//   npm run test:mutation -- table render        SEED=2 draws other samples
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Stryker } from "@stryker-mutator/core";
import ts from "typescript";
import { AREAS } from "./mutation-areas.mjs";

const CONFIG = "test/mutation.config.ts";
const MIN_SCORE = 0.85;
const SEED = process.env.SEED ?? "1";

function sourcesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /(?<!\.d|\.browser|-worker)\.ts$/.test(path))
    .map((path) => join(folder, path));
}

/** The functions and methods of a file, each with the lines that it spans. */
function functionsIn(path) {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const lineAt = (position) => file.getLineAndCharacterOfPosition(position).line + 1;
  return file.statements
    .flatMap((statement) => (ts.isClassDeclaration(statement) ? statement.members : [statement]))
    .filter((node) => ts.isFunctionLike(node) && node.body)
    .map((node) => ({
      lot: createHash("sha1").update(`${SEED} ${path} ${node.name?.getText()}`).digest("hex"),
      range: `${path}:${lineAt(node.getStart())}-${lineAt(node.end)}`,
    }));
}

function targetsOf({ folder, except, sample }) {
  const sources = sourcesIn(folder).filter((path) => !except || !path.startsWith(except));
  if (sample === undefined) return sources;
  return sources
    .flatMap(functionsIn)
    .sort((a, b) => a.lot.localeCompare(b.lot))
    .slice(0, sample)
    .map(({ range }) => range);
}

function mutate(name) {
  process.env.MUTATION_TESTS = AREAS[name].tests.join(" ");
  return new Stryker({
    mutate: process.env.MUTATE?.split(" ") ?? targetsOf(AREAS[name]),
    // Only the command runner names the mutant in the environment, where other processes see it.
    testRunner: AREAS[name].inProcesses ? "command" : "vitest",
    commandRunner: { command: `npx vitest run --bail 1 --config ${CONFIG}` },
    vitest: { configFile: CONFIG, related: false },
    buildCommand: "node scripts/build.mjs --no-types",
    ignorePatterns: ["dist", "docs/site", "output", ".generated"],
    // A second run tries only the mutants that a change to the source or the tests may concern.
    incremental: true,
    incrementalFile: `.generated/mutants-${name}-${SEED}.json`,
    concurrency: Number(process.env.WORKERS ?? 2),
    timeoutMS: 4000,
    reporters: ["progress-append-only"],
    logLevel: "warn",
  }).runMutationTest();
}

function describe({ fileName, location: { start, end }, replacement, status }) {
  const line = readFileSync(fileName, "utf8").split("\n")[start.line - 1];
  const old = line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  const change = `${old.slice(0, 70)}  ->  ${replacement.replace(/\s+/g, " ").slice(0, 70)}`;
  return `${status} ${fileName.slice(process.cwd().length + 1)}:${start.line}  ${change}`;
}

/** Stryker says that a mutant survived if it kept every test file from loading. */
function isDead({ status, testsCompleted }) {
  return status === "Survived" ? testsCompleted === 0 : status === "Killed" || status === "Timeout";
}

function isAlive(mutant) {
  return ["Survived", "NoCoverage"].includes(mutant.status) && !isDead(mutant);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(AREAS);
for (const name of names) {
  if (!Object.hasOwn(AREAS, name)) throw new Error(`Choose from ${Object.keys(AREAS).join(", ")}.`);
  const mutants = await mutate(name);
  const alive = mutants.filter(isAlive);
  const dead = mutants.filter(isDead).length;
  const score = dead / (dead + alive.length);
  const lines = alive.map(describe).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  console.log(lines.join("\n"));
  // On a busy machine a slow run looks like an endless loop, so those are counted apart.
  const hung = mutants.filter(({ status }) => status === "Timeout").length;
  const share = `${(100 * score).toFixed(1)}%`;
  console.log(`${name}: ${dead} of ${dead + alive.length} die (${share}), ${hung} by timeout`);
  if (score < MIN_SCORE) process.exitCode = 1;
}
