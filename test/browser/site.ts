import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../docs/scripts.js";
import { launchChromium } from "./support.js";

export const SITE = join(ROOT, "docs/site/");
export const SITE_URL = pathToFileURL(SITE).href;

/** The site's file for a Markdown page. */
export const fileOf = (page: string) => `${basename(page, ".md").replace("README", "index")}.html`;

/** The test fails if the page has an error, or asks for anything outside the site. */
export async function openSite(file: string, base = SITE_URL): Promise<Page> {
  const browser = await launchChromium();
  const page = await browser.newPage({ offline: base === SITE_URL });
  const faults: string[] = [];
  page.on("request", (request) => {
    const url = request.url();
    if (![base, "blob:", "data:"].some((start) => url.startsWith(start))) faults.push(url);
  });
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  await page.goto(base + file);
  return page;
}

/** How the playground's run ends. */
export function statusOf(page: Page) {
  return page.locator("#status", { hasText: /Done|Failed|Stopped/ }).textContent({ timeout: 0 });
}
