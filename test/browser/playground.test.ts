import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { PAGES, snippetsOf } from "../docs/pages.js";
import { fileOf, openSite, SITE_URL, statusOf } from "./site.js";

const IMPORT = 'import { createGraph, importGraph, readCsv } from "graphverbs";\n';

const textsOf = (page: Page, selector: string) =>
  page.locator(`#output ${selector}`).allTextContents();

async function start(page: Page, code: string) {
  await page.locator("#editor").getByRole("textbox").fill(code);
  await page.click("#run");
}

async function run(code: string, address = "") {
  const page = await openSite(`playground.html${address}`);
  await start(page, code);
  return { page, status: await statusOf(page) };
}

test("edited code prints, draws and saves, and its text stays text", async () => {
  const { page, status } = await run(`${IMPORT}
    const label: string[] = ["<b>Ada</b>", "Bo"];
    const graph = createGraph().addPath(2, { label });
    console.log(graph.getNodeAttrs("label"));
    await graph.renderGraph({ signal: new AbortController().signal });
    await graph.plot({ width: 321 }).save("pair.png");
    await graph.exportGraph("out/pair.graphml.gz");
    console.log(importGraph("./out/pair.graphml.gz").countNodes());`);
  expect(status).toBe("Done");
  expect(await textsOf(page, ".printed")).toEqual(["[ '<b>Ada</b>', 'Bo' ]", "2"]);
  expect(await textsOf(page, "p")).toEqual([
    "Node would save pair.png. The playground only shows it.",
    "Saved out/pair.graphml.gz",
  ]);
  const widths = await page
    .locator("#output img")
    .evaluateAll((images: HTMLImageElement[]) =>
      Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
    );
  expect(widths).toEqual([expect.any(Number), 321]);
});

test.each([
  ["\ncreateGraph().deleteNode(7);", /^GraphError: deleteNode: .*7.*\n +at line 3$/],
  ["readCsv('none.csv');", /^GraphError: readCsv: .*"none.csv": there is no such file/],
  ["const = 1;", /^SyntaxError: .*\(2:\d+\)/],
  ["import left from 'left-pad'; left();", /no module "left-pad". It has graphverbs/],
  ["throw { code: 3 };", /^Uncaught { code: 3 }$/],
])("the error of %j is shown", async (code, message) => {
  const { page, status } = await run(IMPORT + code);
  expect(status).toBe("Failed");
  expect(await textsOf(page, ".failure")).toEqual([expect.stringMatching(message)]);
});

test("an error's line is counted without the earlier snippets", async () => {
  const { page } = await run("\nnull.id;", "#building/3");
  expect(await textsOf(page, "pre")).toEqual([expect.stringMatching(/^TypeError.*\n +at line 2$/)]);
});

test("a failure that nothing waits for is shown", async () => {
  const { page } = await run('Promise.reject(new RangeError("late"));');
  expect(await page.textContent("#output .failure")).toContain("RangeError: late");
  expect(await statusOf(page)).toBe("Failed");
});

test("an endless loop can be stopped, though it prints", async () => {
  const page = await openSite("playground.html");
  await start(page, "for (;;) console.log(1);");
  await page.getByText("Only 500 outputs are shown.").waitFor();
  await page.click("#stop");
  expect(await statusOf(page)).toBe("Stopped");
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);

  await start(page, "console.log(2);");
  expect(await statusOf(page)).toBe("Done");
  expect(await textsOf(page, "pre")).toEqual(["2"]);
});

test.each(PAGES.filter((path) => snippetsOf(path).length > 0))(
  "the snippets of %s print in the playground what they do in Node",
  { timeout: 300_000 },
  async (path) => {
    const page = await openSite(fileOf(path));
    const links = await page
      .getByRole("link", { name: "Edit and run" })
      .evaluateAll((found) => found.map((link) => link.getAttribute("href")!));
    const outputs = [];
    for (const [at, link] of links.entries()) {
      await page.goto(SITE_URL + link);
      await page.getByText(`Snippet ${at + 1} of`).waitFor();
      await statusOf(page);
      outputs.push((await textsOf(page, "pre")).map((text) => `${text}\n`).join(""));
    }
    expect(outputs).toEqual(snippetsOf(path).map(({ output }) => output));
  },
);
