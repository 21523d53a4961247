// Lists the types that the families of verbs export, so that a new verb needs no line elsewhere.
// `export type *` cannot do this: it would offer the verbs' own names as imports too.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";

const FOLDER = "verbs/graph";
const HEADING = "// The types that the families of verbs export. `npm run build` writes this file.";

const namesIn = (path, pattern) =>
  [...readFileSync(join(FOLDER, path), "utf8").matchAll(pattern)].map(([, name]) => name);

function exportsOf(family) {
  const types = namesIn(`${family}.ts`, /^export (?:interface|type) (\w+)/gm).sort();
  return types.length > 0 ? [`export type { ${types.join(", ")} } from "${family}.js";`] : [];
}

/** The verbs that a list of families takes, whole or by name. */
function verbsIn(list) {
  const whole = namesIn(list, /\* from "(.+)\.js"/g).flatMap((family) =>
    namesIn(`${family}.ts`, /^export (?:async )?function\*? (\w+)/gm),
  );
  return [...whole, ...namesIn(list, /\{([^}]+)\}/g).flatMap((names) => names.match(/\w+/g))];
}

/** The verbs that the core lacks. */
export function otherVerbs() {
  const core = verbsIn("core-methods.ts");
  return [...new Set(verbsIn("methods.ts"))].filter((name) => !core.includes(name));
}

export async function writeFamilyTypes() {
  const path = join(FOLDER, "family-types.ts");
  const lines = [HEADING, ...namesIn("methods.ts", /from "(.+)\.js"/g).flatMap(exportsOf)];
  const options = { ...(await resolveConfig(path)), filepath: path };
  writeFileSync(path, await format(lines.join("\n"), options));
}
