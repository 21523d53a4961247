import channels from "node:diagnostics_channel";
import { createGraph, grViz } from "graphverbs";
import { describe, expect, test } from "vitest";
import { valuesOf } from "../../render/support.js";
import { takeWarnings } from "../../support.js";
import { hasGraphviz, textsIn } from "../../verbs/draw/support.js";
import { mockBuiltin } from "./support.js";

const SYSTEM = { backend: "system" } as const;

describe.runIf(hasGraphviz)("the installed Graphviz", () => {
  test("learns the shape of an image", async () => {
    const image = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10"></svg>');
    const picture = await createGraph().addNode({ nodeAes: { image } }).renderGraph(SYSTEM);
    const [width, height] = ["width", "height"].map((side) =>
      Number.parseFloat(valuesOf(picture, "image", side)[0]),
    );
    expect(width / height).toBeCloseTo(4, 1);
  });

  test("passes on its warnings, and leaves later processes alone", async () => {
    await grViz("graph { a [color=redish] }", SYSTEM);
    expect(takeWarnings()).toMatchObject([{ message: expect.stringContaining("redish") }]);
    expect(channels.hasSubscribers("child_process")).toBe(false);
  });

  test("may quit before it has read a long text", async () => {
    const text = `graph { -> ${"a -- b ".repeat(50_000)} }`;
    await expect(grViz(text, SYSTEM)).rejects.toThrow(/syntax error in line 1/);
  });

  test("draws in a runtime that does not tell of its processes", async () => {
    mockBuiltin(channels, "subscribe", () => {});
    expect(textsIn((await grViz("graph { a -- b }", SYSTEM)).svg)).toEqual(["a", "b"]);
  });
});
