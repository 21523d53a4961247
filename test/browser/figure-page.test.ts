import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createGraph, type PicturePromise } from "graphverbs";
import type { Page } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { friends } from "../docs/samples.js";
import { scratchFolder } from "../support.js";
import { launchChromium } from "./support.js";

const browser = await launchChromium();
afterAll(() => browser.close());

async function open(picture: PicturePromise) {
  const file = join(scratchFolder(), "figure.html");
  await picture.save(file);
  const page = await (await browser.newContext({ offline: true })).newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(() => expect(errors).toEqual([]));
  await page.goto(pathToFileURL(file).href);
  return page;
}

async function statusOf(page: Page) {
  await page.waitForSelector('canvas[aria-busy="false"]', { timeout: 100_000 });
  return (await page.textContent("#status"))!;
}

async function middleOf(page: Page) {
  const { x, y, width, height } = (await page.locator("canvas").boundingBox())!;
  return [x + width / 2, y + height / 2] as const;
}

test("search, hover, click, drag, legends and keys work offline", async () => {
  const note = "</script><b>bold</b>";
  const page = await open(friends.setNodeAttrs("note", note).plot({ color: "team", title: note }));
  expect(await statusOf(page)).toBe("Nodes: 12. Edges: 18. Labels in view: 12.");
  expect(await page.textContent("h1")).toBe(note);

  await page.keyboard.type("/kit");
  await page.keyboard.press("Enter");
  expect(await page.locator("#details button").allTextContents()).toEqual(["Ivy", "Jo", "Lu"]);
  await page.keyboard.press("Escape");
  expect(await page.textContent("#details")).toBe("");

  const [x, y] = await middleOf(page);
  await page.mouse.move(x, y);
  expect(await page.textContent("#tooltip")).toContain(`age44teambluenote${note}neighbours3`);
  await page.mouse.down();
  await page.mouse.move(x + 60, y, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.press("ArrowLeft");
  await page.mouse.click(x + 120, y);
  expect(await page.textContent("#details h2")).toBe("Kit");

  await page.keyboard.press("0");
  await page.locator(".legend button", { hasText: "red" }).press("Enter");
  expect(await statusOf(page)).toBe("Nodes: 6 of 12. Edges: 7 of 18. Labels in view: 6.");
  await page.keyboard.press("n");
  expect(await page.textContent("#details h2")).toBe("Hal");
});

test("a graph of an interactome's size opens, pans, and labels what is zoomed in on", async () => {
  const graph = createGraph({ directed: false }).addPaGraph(10_203, { m: 6, seed: 1 });
  const page = await open(graph.plot({ size: graph.getDegreeTotal(), iterations: 15 }));
  const labelsInView = async () => Number(/view: (\d+)/.exec(await statusOf(page))![1]);
  const fromAfar = await labelsInView();
  expect(await statusOf(page)).toContain(`Nodes: 10203. Edges: ${graph.countEdges()}.`);

  const [x, y] = await middleOf(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y, { steps: 10 });
  await page.mouse.up();
  for (let step = 0; step < 5; step++) await page.keyboard.press("+");
  expect(await labelsInView()).toBeGreaterThan(fromAfar);
});
