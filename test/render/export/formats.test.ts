import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createGraph, type PicturePromise } from "graphverbs";
import { expect, test } from "vitest";
import { scratchFolder, takeWarnings } from "../../support.js";
import { valuesOf } from "../support.js";

const GREEN =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><rect width="4" height="2" fill="#00ff00"/></svg>';
const hasPoppler = spawnSync("pdftotext", ["-v"]).status === 0;
const withImage = (image: string | Uint8Array) =>
  createGraph().addNode({ label: "a<", nodeAes: { image } });

async function saved(picture: PicturePromise, name: string) {
  const path = join(scratchFolder(), name);
  await picture.save(path);
  return { path, text: readFileSync(path, "latin1") };
}

test("an image's path or bytes reach every format", async () => {
  const path = join(scratchFolder(), "green.svg");
  writeFileSync(path, GREEN);
  const picture = withImage(path).renderGraph();
  expect((await withImage(readFileSync(path)).renderGraph()).svg).toBe((await picture).svg);
  expect(valuesOf(await picture, "image", "xlink:href")).toEqual([
    `data:image/svg+xml;base64,${btoa(GREEN)}`,
  ]);
  expect((await saved(picture, "a.ps")).text).toMatch(/200 100 8[^]*colorimage\n(00ff00){16}\n/);
  expect((await saved(picture, "a.pdf")).text).toMatch(
    /\/Subtype \/Image[^]*\/Width 600\n\/Height 300/,
  );
});

const jpeg = [0xff, 0xd8, 0xff, 0xc4, 0, 4, 9, 9, 0xff, 0xc2, 0, 11, 8, 0, 10, 0, 40];
const gif = [...Buffer.from("GIF89a"), 40, 0, 10, 0];
const png = [0x89, ...Buffer.from("PNG"), ...Array(12).fill(0), 0, 0, 0, 40, 0, 0, 0, 10];

test.each(Object.entries({ jpeg, gif, png }))(
  "the header of a %s gives its shape",
  async (type, start) => {
    const picture = await withImage(
      Uint8Array.from([...start, ...Array(20).fill(0)]),
    ).renderGraph();
    const [width, height] = ["width", "height"].map((side) =>
      Number.parseFloat(valuesOf(picture, "image", side)[0]),
    );
    expect(width / height).toBeCloseTo(4, 1);
    expect(picture.svg).toContain(`data:image/${type};`);
  },
);

test("a file that is no image is left out, with a warning", async () => {
  const path = join(scratchFolder(), "notes.txt");
  writeFileSync(path, "These notes are long enough to have a header.");
  for (const image of [path, `${path}.png`]) {
    expect((await withImage(image).renderGraph()).svg).not.toContain("<image");
    expect(takeWarnings()).toMatchObject([{ code: "dataLost" }]);
  }
});

test.runIf(hasPoppler)("Hebrew words run from right to left in a PDF", async () => {
  const { path } = await saved(
    createGraph().addNode({ label: "א בב גגג ok" }).renderGraph(),
    "a.pdf",
  );
  const words = spawnSync("pdftotext", ["-bbox", path, "-"], { encoding: "utf8" }).stdout.matchAll(
    /xMin="(.*?)".*>(.+)<\/word/g,
  );
  const fromLeft = [...words].sort((a, b) => Number(a[1]) - Number(b[1])).map(([, , word]) => word);
  expect(fromLeft.join(" ").split(/\s+/)).toEqual(["גגג", "בב", "א", "ok"]);
});

test("PostScript mixes transparency with white", async () => {
  const { text } = await saved(
    createGraph().addNode().plot({ color: "#ff0000", opacity: 0.25, label: false }),
    "a.eps",
  );
  expect(text).toMatch(
    /^%!PS-Adobe-3.0 EPSF-3.0[^]*gsave 1.000 0.750 0.750 setrgbcolor fill grestore[^]*showpage/,
  );
});

test("a large figure's edges share paths in an export, and none is lost", async () => {
  const { text } = await saved(
    createGraph({ directed: false }).addFullGraph(101).plot({ layout: "circle", label: false }),
    "a.ps",
  );
  expect(text.match(/ L\n/g)!.length).toBeGreaterThanOrEqual(5050);
  expect(text.match(/newpath/g)).toHaveLength(Math.ceil(5050 / 16) + 101 + 1);
});

test("a signal stops a large PNG, and a fault in the drawing reaches save", async () => {
  const path = join(scratchFolder(), "a.png");
  const picture = await createGraph().addFullGraph(40).plot();
  const saving = picture.save(path, { width: 12_000, signal: AbortSignal.timeout(200) });
  await expect(saving).rejects.toMatchObject({ code: "aborted", verb: "save" });
  await expect(createGraph().plot({ width: -1 }).save(path)).rejects.toThrow(
    /^plot: width must be/,
  );
});
