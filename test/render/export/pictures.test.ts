import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createGraph, type Graph } from "graphverbs";
import { expect, test } from "vitest";
import { graph } from "../../docs/samples.js";
import { scratchFolder, takeWarnings } from "../../support.js";

async function exported(name: string, options = {}, source: Graph = graph) {
  const path = join(scratchFolder(), name);
  await source.exportGraph(path, options);
  return readFileSync(path);
}

test("an export is the picture that renderGraph gives", async () => {
  const options = { layout: "fr", title: "Advice", width: 300 } as const;
  const picture = await graph.renderGraph(options);
  expect(String(await exported("a.svg", options))).toBe(picture.svg);
  expect(String(await exported("a.html", options))).toBe(picture.html);
  expect(picture.svg).toContain('width="300"');
});

test("sizes are honoured", async () => {
  const size = { width: 320, height: 200 };
  const png = await exported("a.png", size);
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([320, 200]);
  expect(String(await exported("a.pdf", size))).toContain("/MediaBox [0 0 320 200]");
  expect(String(await exported("a.ps", size))).toContain("%%BoundingBox: 0 0 320 200");
});

test("text needs no fonts on the machine", async () => {
  const [a, b] = ["Ж", "Ω"].map((label) => createGraph().addNode({ label }));
  expect(await exported("a.png", {}, a)).not.toEqual(await exported("a.png", {}, b));
  expect(String(await exported("a.pdf", {}, a))).toContain("Arimo");
});

test("a glyph that no font has is a warning", async () => {
  await exported("a.png", {}, createGraph().addNode({ label: "東" }));
  expect(takeWarnings()).toMatchObject([
    { code: "missingGlyph", message: expect.stringContaining("東") },
  ]);
});

test("an added font is used, and a file that is none is refused", async () => {
  const fonts = createRequire(import.meta.url).resolve(
    "@expo-google-fonts/arimo/500Medium/Arimo_500Medium.ttf",
  );
  const named = createGraph().addNode({ label: "a", nodeAes: { fontname: "Arimo Medium" } });
  expect(String(await exported("a.pdf", { fonts }, named))).toContain("Arimo-Medium");
  takeWarnings();
  await expect(exported("a.png", { fonts: new Uint8Array(9) })).rejects.toThrow("as a font");
});

test("a picture saves by extension, and a failure leaves no file", async () => {
  const [picture, folder] = [await graph.renderGraph(), scratchFolder()];
  await picture.save(join(folder, "new/a.gv"));
  expect(readFileSync(join(folder, "new/a.gv"), "utf8")).toBe(graph.generateDot());
  await expect(picture.save(join(folder, "a.pgn"))).rejects.toThrow(/^save: .*Did you mean/);
  await expect(picture.save(join(folder, "a.png"), { width: 1e6 })).rejects.toMatchObject({
    code: "tooLarge",
  });
  expect(readdirSync(folder)).toEqual(["new"]);
});

test("a picture shows itself in a notebook", async () => {
  const display = Symbol.for("Jupyter.display");
  const picture = await graph.renderGraph({ output: "visNetwork" });

  expect(Reflect.get(picture, display).call(picture)).toMatchObject({
    "image/svg+xml": expect.stringMatching(/^<svg/),
    "text/html": expect.stringMatching(/^<iframe/),
  });
});
