import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { build, createLogger, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./support.js";

const project = fileURLToPath(new URL("../..", import.meta.url));
const root = mkdtempSync(join(tmpdir(), "graphverbs-"));
let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});

const PROGRAM = `
import { createGraph, parseCsv, parseGraph } from "graphverbs";
const graph = createGraph({ edgesDf: parseCsv("from,to\\nAda,Bo\\nBo,Cy") });
const again = parseGraph(graph.formatGraph("graphml"));
document.body.innerHTML = (await again.renderGraph()).svg;
window.results = {
  inWorker: (await graph.renderGraph({ signal: new AbortController().signal })).svg.includes("Ada"),
  page: (await graph.renderGraph({ output: "visNetwork" })).html.includes("vis.Network"),
  chart: (await graph.plotMatrix()).svg.includes("Ada"),
  figure: (await graph.plot()).html.includes("<canvas"),
  saving: await graph.saveGraph("a.json").catch((error) => error.code),
};`;

test("the package bundles with Vite, and builds and draws a graph", async () => {
  mkdirSync(join(root, "node_modules"));
  symlinkSync(project, join(root, "node_modules/graphverbs"), "junction");
  writeFileSync(join(root, "main.js"), PROGRAM);
  writeFileSync(join(root, "index.html"), '<script type="module" src="main.js"></script>');
  const warnings: string[] = [];
  const customLogger = { ...createLogger("error"), warn: (text: string) => warnings.push(text) };
  const config = { root, configFile: false as const, customLogger };
  await build({ ...config, build: { minify: false } });
  expect(warnings.filter((text) => text.includes("externalized"))).toEqual([]);

  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  const failure = new Promise((_, reject) => page.on("pageerror", reject));
  await page.goto(server.resolvedUrls!.local[0]);
  await Promise.race([page.waitForFunction("window.results"), failure]);
  expect(await page.locator("svg text").allTextContents()).toEqual(["Ada", "Bo", "Cy"]);
  expect(await page.evaluate("results")).toEqual({
    inWorker: true,
    page: true,
    chart: true,
    figure: true,
    saving: "unavailable",
  });
});

test("the page to explore works offline: search, hover, drag, pan and zoom", async () => {
  const { createGraph } = await import(pathToFileURL(join(project, "dist/index.js")).href);
  const note = "</script><b>bold</b>";
  const file = join(root, "network.html");
  const graph = createGraph().addCycle(3, { label: ["Ada", "Bo", "Cy"], nodeData: { note } });
  await graph.exportGraph(file, { output: "visNetwork", title: note });
  const page = await (await browser.newContext({ offline: true })).newPage();
  await page.goto(pathToFileURL(file).href);
  const placeOfBo = () =>
    page.evaluate<{ x: number; y: number }>("network.canvasToDOM(network.getPosition(2))");
  const drag = async (x: number, y: number) => {
    // vis-network takes two touches in quick succession for one.
    await page.waitForTimeout(400);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 80, y, { steps: 8 });
    await page.mouse.up();
  };
  expect(await page.textContent("h1")).toBe(note);

  await page.fill("#search", "bo");
  expect(await page.evaluate("network.getSelectedNodes()")).toEqual([2]);

  const start = await placeOfBo();
  await page.mouse.move(start.x, start.y, { steps: 3 });
  await expect.poll(() => page.textContent(".vis-tooltip"), { timeout: 10_000 }).toContain(note);

  await drag(start.x, start.y);
  const dragged = await placeOfBo();
  expect(dragged.x - start.x).toBeGreaterThan(50);
  await drag(20, 650);
  expect((await placeOfBo()).x - dragged.x).toBeGreaterThan(50);

  const scale = await page.evaluate<number>("network.getScale()");
  await page.mouse.wheel(0, -100);
  await expect.poll(() => page.evaluate("network.getScale()")).toBeGreaterThan(scale);
});
