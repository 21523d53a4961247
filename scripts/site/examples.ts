// A browser downloads a script rather than show it, so the studies in docs/examples get a page.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { normalizePath, type ProjectReflection } from "typedoc";

const PAGE = ".generated/site/examples.md";
const FOLDER = resolve("docs/examples");
const DATA = join(FOLDER, "data");

const STUDIES = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".ts"))
  .map((name) => join(FOLDER, name));

export function writeExamplesPage(): string {
  // They read a command line, so they are not fenced as `ts`, which would make them snippets.
  const studies = STUDIES.map(
    (path) => `## ${basename(path)}\n\n\`\`\`typescript\n${readFileSync(path, "utf8")}\`\`\``,
  );
  const samples = readdirSync(DATA).map((name) => `- [${name}](../../docs/examples/data/${name})`);
  const parts = ["# Examples", "## Sample files", samples.join("\n"), ...studies];
  mkdirSync(dirname(PAGE), { recursive: true });
  writeFileSync(PAGE, `${parts.join("\n\n")}\n`);
  return PAGE;
}

/** Makes the page stand for the studies and their folders, wherever a guide links to those. */
export function leadLinksToExamples({ documents = [], files }: ProjectReflection): void {
  const page = documents.find((guide) => files.getReflectionPath(guide)?.endsWith(PAGE))!;
  for (const path of [FOLDER, DATA, ...STUDIES]) {
    files.registerReflectionPath(normalizePath(path), page);
  }
  for (const part of documents.flatMap(({ content }) => content)) {
    if (part.kind !== "relative-link" || !/examples\/[\w-]+\.ts$/.test(part.text)) continue;
    part.targetAnchor = basename(part.text).replace(".", "");
  }
}
