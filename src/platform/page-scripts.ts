// The scripts that go inside pages. The build writes each as a module that holds its text.
import { existsSync } from "node:fs";
import { pathOfUrl } from "./files.js";

export const visNetworkSource = (): Promise<string> => sourceIn("vis-network-source.js");
export const figurePageSource = (): Promise<string> => sourceIn("figure-page-source.js");

/** It lies beside this file once that is built, and otherwise in the checkout's last build. */
async function sourceIn(file: string): Promise<string> {
  const beside = new URL(file, import.meta.url);
  const url = existsSync(pathOfUrl(beside))
    ? beside
    : new URL(`../../dist/${file}`, import.meta.url);
  return ((await import(url.href)) as { default: string }).default;
}
