import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import * as api from "graphverbs";
import * as testing from "graphverbs/testing";
import { ROOT } from "./scripts.js";

const DOCUMENTED =
  /\/\*\*((?:(?!\*\/)[^])*?)@example((?:(?!\*\/)[^])*)\*\/\s*(?:export )?(?:async )?(?:function |class |const )?(\w+)/g;

function examplesIn(file: string) {
  return [...readFileSync(join(ROOT, file), "utf8").matchAll(DOCUMENTED)].map(
    ([, summary, example, name]) => ({
      file,
      name,
      summary: summary.replace(/[*\s]+/g, " ").trim(),
      code: example.replace(/^\s*\* ?/gm, "").trim(),
    }),
  );
}

/** Every doc comment's example, with the name that it documents. */
export const EXAMPLES = ["verbs", "render", "src", "testing"]
  .flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((path) => `${folder}/${path.replaceAll(sep, "/")}`)
      .sort(),
  )
  .filter((file) => file.endsWith(".ts"))
  .flatMap(examplesIn);

export const EXAMPLE_SCRIPT = [
  'import fc from "fast-check";',
  `import { ${Object.keys(api).join(", ")} } from "graphverbs";`,
  `import { ${Object.keys(testing).join(", ")} } from "graphverbs/testing";`,
  'import { friends, graph } from "../test/docs/samples.js";',
  "const failed = (name: string) => (error: unknown) => console.error(name, error);",
  ...EXAMPLES.map(
    ({ name, code }) => `await (async () => {\n${code}\n})().catch(failed("${name}"));`,
  ),
].join("\n");
