import { spawnSync } from "node:child_process";
import type { Graph, RenderOptions } from "graphverbs";
import { expect } from "vitest";

export const hasGraphviz = spawnSync("dot", ["-V"]).status === 0;

/** Where Graphviz is installed, it must accept the text. */
export function expectAccepted(dot: string): void {
  if (!hasGraphviz) return;
  const { status, stderr } = spawnSync("dot", ["-Tsvg"], {
    input: dot,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  expect(status, stderr).toBe(0);
}

export async function draw(
  graph: Graph,
  options: Pick<RenderOptions, "layout" | "engine" | "title"> = {},
) {
  expectAccepted(graph.generateDot(options));
  return (await graph.renderGraph(options)).svg;
}

const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const decode = (text: string) =>
  text.replace(
    /&(#?\w+);/g,
    (_, name) => NAMED[name] ?? String.fromCodePoint(Number(name.slice(1))),
  );

export const textsIn = (svg: string) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => decode(text));

/** The nodes that are circles or ellipses, in points. */
export const ellipsesIn = (svg: string) =>
  [...svg.matchAll(/<ellipse[^>]* cx="(.*?)" cy="(.*?)" rx="(.*?)" ry="(.*?)"/g)].map((found) => {
    const [x, y, rx, ry] = found.slice(1).map(Number);
    return { x, y, rx, ry };
  });
