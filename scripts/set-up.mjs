// Readies a checkout for `npm start`, `npm test` and the like: installs and builds, where need be.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const run = (command) => execSync(command, { stdio: ["ignore", process.stderr, "inherit"] });
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

function lastChangeIn(path) {
  if (!statSync(path).isDirectory()) return changedAt(path);
  return Math.max(
    changedAt(path),
    ...readdirSync(path).map((name) => lastChangeIn(join(path, name))),
  );
}

const { dependencies, devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const packages = Object.keys({ ...dependencies, ...devDependencies });
if (packages.some((name) => !existsSync(join("node_modules", name)))) {
  run("npm ci --include=dev --ignore-scripts --no-audit --no-fund");
}

const { include: sources } = JSON.parse(readFileSync("tsconfig.json", "utf8"));
if (Math.max(...sources.map(lastChangeIn)) > changedAt("dist/index.js")) {
  run("npm run --silent build");
}
