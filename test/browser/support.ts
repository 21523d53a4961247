import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

export function launchChromium() {
  // Without one of these, Playwright looks for a Chromium of its own.
  const installed = [process.env.CHROMIUM, "/usr/bin/chromium", "/usr/bin/google-chrome"];
  return chromium.launch({ executablePath: installed.find((path) => path && existsSync(path)) });
}
