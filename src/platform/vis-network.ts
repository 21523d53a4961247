import { existsSync } from "node:fs";
import { pathOfUrl, readPackageFile } from "./files.js";

/** The build writes vis-network's script beside this file: its package would take 83 MB. */
export async function visNetworkSource(): Promise<string> {
  const built = new URL("vis-network-source.js", import.meta.url);
  if (existsSync(pathOfUrl(built))) {
    return ((await import(built.href)) as { default: string }).default;
  }
  // The source, unbuilt, has the package at hand.
  return new TextDecoder().decode(readPackageFile("vis-network/standalone/umd/vis-network.min.js"));
}
