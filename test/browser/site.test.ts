// The site that `npm run docs` has built.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { PAGES, readPage } from "../docs/pages.js";
import { ROOT } from "../docs/scripts.js";
import { fileOf, openSite, SITE, SITE_URL, statusOf } from "./site.js";

const FILES = readdirSync(SITE, { recursive: true, encoding: "utf8" });
const read = (file: string) => readFileSync(join(SITE, file), "utf8");
const documentOf = (file: string) => parseHTML(read(file)).document;

test("every link, image and script leads to something in the site", () => {
  const pages = FILES.filter((file) => file.endsWith(".html"));
  const valuesOf = (file: string, attribute: RegExp) =>
    [...read(file).matchAll(attribute)].map(([, value]) => value);
  const anchors = new Set(
    pages.flatMap((file) =>
      valuesOf(file, / id="([^"]+)/g).map((id) => `${SITE_URL}${file}#${id}`),
    ),
  );
  const resolves = (url: URL) => {
    if (url.protocol !== "file:") return true;
    const needsAnchor = url.hash !== "" && !url.pathname.endsWith("playground.html");
    return needsAnchor ? anchors.has(url.href) : url.href.startsWith(SITE_URL) && existsSync(url);
  };
  const links = pages.flatMap((file) =>
    valuesOf(file, /<(?:a|img|link|script)\b[^>]* (?:href|src)="([^"]+)/g).map((link) => ({
      file,
      link,
    })),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter(({ file, link }) => !resolves(new URL(link, SITE_URL + file)))).toEqual([]);
});

test("no file names the folder in which it was built", () => {
  const texts = FILES.filter((file) => /\.(html|js|css|txt)$/.test(file));
  expect(texts.filter((file) => read(file).includes(ROOT))).toEqual([]);
});

test("the menu has every page, in the order of the README's table", async () => {
  const page = await openSite("index.html");
  const menu = page.locator(".tsd-navigation #tsd-nav-container > li > a");
  await menu.first().waitFor();
  const files = await menu.evaluateAll((links: HTMLAnchorElement[]) =>
    links.map(({ pathname }) => pathname.split("/").at(-1)!),
  );
  const table = readPage("README.md").split("## The manual")[1];
  const listed = [...table.matchAll(/^\| \[.*?\]\((.*?\.md)\)/gm)].map(([, path]) => fileOf(path));
  expect(listed).toContain("building.html");
  expect(files.filter((file) => listed.includes(file))).toEqual(listed);
  expect(files).toEqual(expect.arrayContaining([...PAGES, "CHANGELOG.md"].map(fileOf)));
});

test("each name in the index of verbs leads to its entry", () => {
  const cells = [...documentOf("verbs.html").querySelectorAll("td:first-child")];
  const strays = cells.filter((cell) => {
    const [owner, name = owner] = cell.textContent.split(".");
    const entry = owner === name ? `.${name}.html` : `${owner}.html#${name}`;
    return !cell.querySelector("a")?.href.toLowerCase().endsWith(entry.toLowerCase());
  });
  expect(cells.length).toBeGreaterThan(300);
  expect(strays.map((cell) => cell.textContent)).toEqual([]);
});

test("a signature has its types as they are written", () => {
  const entry = documentOf("classes/graphverbs.Graph.html").getElementById("findpath")!;
  const signature = entry.parentElement!.querySelector(".tsd-signature")!.textContent;
  expect(signature).toContain("FindPathOptions");
  expect(signature).not.toContain("TypesOf");
});

test.each([
  ["getPagerank", "classes/graphverbs.Graph.html#getpagerank"],
  ["architecture", "architecture.html"],
  ["rolldown", "architecture.html"],
])("a search for %s leads to %s", async (words, address) => {
  const page = await openSite("index.html");
  await page.click("#tsd-search-trigger");
  const first = page.locator("#tsd-search-results a").first();
  // The index loads after the page does.
  await expect
    .poll(() => page.fill("#tsd-search-input", words).then(() => first.count()), {
      timeout: 30_000,
      interval: 500,
    })
    .toBe(1);
  await first.click();
  await page.waitForURL(SITE_URL + address, { waitUntil: "commit" });
});

test("on a phone, no guide is wider than the screen", async () => {
  const page = await openSite("index.html");
  await page.setViewportSize({ width: 360, height: 720 });
  for (const file of [...PAGES.map(fileOf), "playground.html"]) {
    await page.goto(SITE_URL + file);
    expect(await page.evaluate("document.documentElement.scrollWidth"), file).toBe(360);
  }
});

test("from a folder of a server, a snippet's link runs it in the playground", async () => {
  const server = await preview({
    configFile: false,
    base: "/manual/",
    build: { outDir: SITE },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await openSite("index.html", server.resolvedUrls!.local[0]);
  await page.getByRole("link", { name: "Edit and run" }).first().click();
  expect(await statusOf(page)).toBe("Done");
  expect(await page.locator("#output img").count()).toBeGreaterThan(0);
});
