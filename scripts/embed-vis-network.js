// Puts vis-network's one script, with its licence header, into the built package as a string.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const path = createRequire(import.meta.url).resolve(
  "vis-network/standalone/umd/vis-network.min.js",
);
const source = readFileSync(path, "utf8").replace(/\/\/# sourceMappingURL=.*\s*$/, "");
const target = new URL("../dist/src/platform/vis-network-source.js", import.meta.url);
writeFileSync(target, `export default ${JSON.stringify(source)};\n`);
