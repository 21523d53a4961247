import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./scripts.js";

/** A `ts` block, and the `text` block that says what it prints, if one follows. */
export const SNIPPET = /^```ts\n([^]*?)^```\n(?:\s*^```text\n([^]*?)^```\n)?/gm;
export const SEPARATOR = "--- next snippet ---";

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const readPage = (page: string) => readFileSync(join(ROOT, page), "utf8");

export function snippetsOf(page: string) {
  return [...readPage(page).matchAll(SNIPPET)].map(([, code, output = ""]) => ({ code, output }));
}

/** The snippets of a page run as one module, and share their variables. */
export function scriptOf(page: string): string {
  return `${snippetsOf(page)
    .map(({ code }) => code)
    .join(`console.log("${SEPARATOR}");\n`)}export {};\n`;
}

export const scriptName = (page: string) => page.replace(/\W/g, "-") + ".ts";
