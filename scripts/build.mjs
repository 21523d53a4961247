// Compiles the source into dist/, and adds what the compiler does not make.
import { execSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, relative, sep } from "node:path";
import { build } from "rolldown";

const NODE_FOLDER = "dist/node";

/** Keeps vis-network's one script, with its licence header, as a string. */
function embedVisNetwork() {
  const { resolve } = createRequire(import.meta.url);
  const script = readFileSync(resolve("vis-network/standalone/umd/vis-network.min.js"), "utf8");
  const text = JSON.stringify(script.replace(/\/\/# sourceMappingURL=.*\s*$/, ""));
  writeFileSync("dist/src/platform/vis-network-source.js", `export default ${text};\n`);
}

/** A module finds workers and data by its own address, so it keeps that inside the bundle. */
const keepAddresses = {
  name: "keep-addresses",
  transform(code, path) {
    const home = JSON.stringify(relative(NODE_FOLDER, path).replaceAll(sep, "/"));
    return code.replaceAll("import.meta.url", `new URL(${home}, import.meta.url)`);
  },
};

/**
 * In a project without "type": "module", tsx runs the package as CommonJS, and would load a second
 * copy of it, with classes of its own, for an import() of one of its parts.
 */
const keepOneCopy = {
  name: "keep-one-copy",
  renderChunk(code, { fileName }) {
    const isCommonJs = `typeof __filename === "string" && __filename.endsWith("${fileName}")`;
    const either = `(${isCommonJs} ? Promise.resolve(require($1)) : import($1))`;
    return code.replace(/\bimport\(("\.\/[^"]+")\)/g, either);
  },
};

/** Node opens modules one by one, so a few large ones load far sooner than hundreds of small. */
function bundleForNode() {
  return build({
    input: { index: "./dist/index.js", testing: "./dist/testing/index.js" },
    platform: "node",
    external: (name) => !name.startsWith(".") && !isAbsolute(name),
    plugins: [keepAddresses, keepOneCopy],
    output: { dir: NODE_FOLDER, keepNames: true, comments: false },
  });
}

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });
embedVisNetwork();
await bundleForNode();
