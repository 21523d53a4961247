// `npm run docs:update` runs this in the mode "update", which rewrites the outputs, the pictures
// and the index of verbs.
import { copyFileSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PAGES, readPage, scriptName, scriptOf, SEPARATOR, SNIPPET, snippetsOf } from "./pages.js";
import { ROOT, runScript, writeScript } from "./scripts.js";
import { INDEX_PAGE, indexText } from "./verb-index.js";

function update(page: string, outputs: string[], folder: string) {
  const waiting = [...outputs];
  const text = readPage(page).replace(SNIPPET, (_, code) => {
    const output = waiting.shift();
    return `\`\`\`ts\n${code}\`\`\`\n${output ? `\n\`\`\`text\n${output}\`\`\`\n` : ""}`;
  });
  writeFileSync(join(ROOT, page), text);
  for (const made of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const shown = `images/${basename(made)}`;
    if (text.includes(`${shown})`)) copyFileSync(join(folder, made), join(ROOT, "docs", shown));
  }
}

test.each(PAGES.filter((page) => snippetsOf(page).length > 0))(
  "%s prints what it says",
  async (page) => {
    const { stdout, stderr, folder } = await runScript(
      writeScript(scriptName(page), scriptOf(page)),
    );
    const outputs = stdout.split(`${SEPARATOR}\n`);
    if (process.env.MODE === "update") update(page, outputs, folder);
    expect(stderr).toBe("");
    expect(outputs).toEqual(snippetsOf(page).map(({ output }) => output));
  },
);

test("the index of verbs says what the doc comments say", () => {
  if (process.env.MODE === "update") writeFileSync(join(ROOT, INDEX_PAGE), indexText());
  expect(readPage(INDEX_PAGE), "Run npm run docs:update.").toBe(indexText());
});

test("the README lists every page", () => {
  const readme = readPage("README.md");
  expect(PAGES.filter((page) => !readme.includes(`](${page}) |`))).toEqual(["README.md"]);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const prose = readPage(page).replace(/```[^]*?```|`[^`]*`/g, "");
  const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});
