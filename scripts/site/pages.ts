// Which pages the site has, in what order, and at what addresses.
import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { type DocumentReflection, KindRouter, type Reflection } from "typedoc";
import { writeExamplesPage } from "./examples.js";

/** The README's table gives the order. A page that it does not name comes after the others. */
function manualPaths(): string[] {
  const [, table = ""] = readFileSync("README.md", "utf8").split("## The manual");
  const listed = [...table.matchAll(/^\|.*$/gm)].flatMap(([row]) =>
    [...row.matchAll(/\]\(([^)#]+\.md)/g)].map(([, path]) => path),
  );
  const all = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
  return [...new Set([...listed, ...all, "CHANGELOG.md"])];
}

export function pagePaths(): string[] {
  return ["README.md", "scripts/site/playground.md", ...manualPaths(), writeExamplesPage()];
}

/** The name of a guide's Markdown file, without its extension. */
export function fileNameOf(guide: DocumentReflection): string {
  return basename(guide.project.files.getReflectionPath(guide)!, ".md");
}

/** TypeDoc would put its list of modules on the home page. */
const RENAMED: Record<string, string> = { index: "reference", README: "index" };

/** Puts the guides at the top of the site, under the names of their files. */
export class SiteRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    return reflection.isDocument() ? fileNameOf(reflection) : super.getIdealBaseName(reflection);
  }

  protected override getFileName(baseName: string): string {
    return super.getFileName(RENAMED[baseName] ?? baseName);
  }
}
