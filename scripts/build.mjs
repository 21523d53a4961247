// Builds dist/: one set of modules for every runtime, and the types. Maps lead both to the source.
import { execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build } from "rolldown";
import { otherVerbs, writeFamilyTypes } from "./family-types.mjs";
import { noticesOf } from "./notices.mjs";

const pathOf = createRequire(import.meta.url).resolve;

const ENTRIES = { index: "index.ts", core: "core.ts", testing: "testing/index.ts" };

/**
 * Files that keep their names: workers, both sides of each browser twin, and the XML parser, which
 * `sideEffects` in package.json lets a bundler leave out.
 */
const ADDRESSED = ["render", "src", "verbs"]
  .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => join(root, path)))
  .filter((path) => /(-worker|\.browser|xml-parser)\.[jt]s$/.test(path))
  .flatMap((path) => [path, path.replace(".browser", "")]);

/** With all that they import, these make one module, so that the core opens few files. */
const CORE_ROOTS = /verbs.(graph.(attach|core-methods)|build.(constructors|data-frame))\.ts$/;

/** Users install these. Of any other package, the few parts in use are copied into the build. */
const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });
/** Workbooks need all of fflate, which a bundler would put in a page's first load with this part. */
const COPIED = ["fflate/browser"];
const isInstalled = (specifier) =>
  !COPIED.includes(specifier) && INSTALLED.some((name) => `${specifier}/`.startsWith(`${name}/`));

const outputName = (path) => basename(path).replace(/\.[jt]s$/, "");

/** An import of such a file stays an import, which the `browser` field can then redirect. */
const keepApart = {
  name: "keep-apart",
  async resolveId(specifier, importer) {
    if (importer === undefined || !specifier.startsWith(".")) return null;
    if (specifier.endsWith("-source.js")) return false;
    const { id } = await this.resolve(specifier, importer);
    const isAddressed = ADDRESSED.some((path) => id.endsWith(path));
    return isAddressed ? { id: `./${outputName(id)}.js`, external: true } : null;
  },
};

/**
 * A constant such as `optional(flag)` has no effects, but a user's bundler cannot know that, and
 * would keep it with all that it leads to.
 */
const markPure = {
  name: "mark-pure",
  transform(code, id) {
    if (!/\.ts$|d3-scale-chromatic/.test(id)) return null;
    const values = this.parse(code, { lang: "ts" })
      .body.map((statement) => statement.declaration ?? statement)
      .flatMap(({ declarations = [] }) => declarations.map(({ init }) => init))
      .filter((value) => value && !/Function|^Literal/.test(value.type))
      .filter(({ start, end }) => /[(.]/.test(code.slice(start, end)));
    const marked = values.reduceRight(
      (text, { start, end }) =>
        `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, end)}))()${text.slice(end)}`,
      code,
    );
    // No line moves, so the source map still holds.
    return { code: marked, map: null };
  },
};

/** Node opens modules one by one, so a few large ones load far sooner than hundreds of small. */
function bundle() {
  const addressed = Object.fromEntries(ADDRESSED.map((path) => [outputName(path), path]));
  return build({
    input: { ...ENTRIES, ...addressed },
    platform: "neutral",
    external: (specifier) => specifier.startsWith("node:") || isInstalled(specifier),
    resolve: {
      mainFields: ["module", "main"],
      // Its own entry is CommonJS, of which nothing can be left out.
      alias: { "ml-matrix": join(dirname(pathOf("ml-matrix")), "src/index.js") },
    },
    makeAbsoluteExternalsRelative: false,
    plugins: [keepApart, markPure],
    transform: {
      define: {
        OTHER_VERBS: JSON.stringify(otherVerbs().join(" ")),
        // immer reads it, and a browser has no `process`.
        "process.env.NODE_ENV": '"production"',
      },
    },
    output: {
      dir: "dist",
      chunkFileNames: "shared-[hash].js",
      codeSplitting: { groups: [{ name: "core", test: CORE_ROOTS }] },
      comments: { legal: false, jsdoc: false, annotation: true },
      sourcemap: true,
      sourcemapExcludeSources: true,
    },
  });
}

/** Keeps vis-network's one script, with its licence header, as a string. */
function embedVisNetwork() {
  const path = pathOf("vis-network/standalone/umd/vis-network.min.js");
  const script = readFileSync(path, "utf8");
  const text = JSON.stringify(script.replace(/\/\/# sourceMappingURL=.*\s*$/, ""));
  writeFileSync("dist/vis-network-source.js", `export default ${text};\n`);
}

/** Bundles the script of a figure's page, and keeps it as a string. */
async function embedFigurePage() {
  const { output } = await build({
    input: "render/page/client/main.ts",
    write: false,
    output: { format: "iife", minify: true },
  });
  const notice = "/* With d3-selection and d3-zoom: ISC licence, copyright Mike Bostock. */\n";
  writeFileSync(
    "dist/figure-page-source.js",
    `export default ${JSON.stringify(notice + output[0].code)};\n`,
  );
  return output;
}

rmSync("dist", { recursive: true, force: true });
await writeFamilyTypes();
// The mutation tests build code that no longer type-checks.
if (!process.argv.includes("--no-types")) execSync("tsc", { stdio: "inherit" });
const chunks = [...(await bundle()).output, ...(await embedFigurePage())];
writeFileSync("dist/NOTICES.txt", noticesOf(chunks));
embedVisNetwork();
