import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { createGraph, importGraph, openGraph } from "graphverbs";
import { expect, test } from "vitest";
import { scratchFolder } from "../../support.js";

const small = createGraph().addPath(4);
const large = createGraph().addPath(30_000);

test("a read-only file is refused, and left as it was", async () => {
  const path = join(scratchFolder(), "a.json");
  writeFileSync(path, "old", { mode: 0o444 });
  await expect(small.saveGraph(path)).rejects.toMatchObject({
    code: "fileAccess",
    message: expect.stringMatching(/read-only/),
  });
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("the temporary copy is never more readable than its target, whose mode stays", async () => {
  const folder = scratchFolder();
  const path = join(folder, "a.json");
  writeFileSync(path, "old");
  chmodSync(path, 0o640);
  const modes: number[] = [];
  const watcher = watch(folder, (_, name) => {
    modes.push(statSync(join(folder, name!), { throwIfNoEntry: false })?.mode ?? 0);
  });
  await large.saveGraph(path);
  watcher.close();
  expect(new Set(modes.map((mode) => mode & 0o137))).toEqual(new Set([0]));
  expect([statSync(path).mode & 0o777, readdirSync(folder)]).toEqual([0o640, ["a.json"]]);
});

test("a link is followed, even through another and to no file", async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, "in"));
  symlinkSync("../new/real.json", join(folder, "in/second"));
  symlinkSync(join(folder, "in/second"), join(folder, "first"));
  await small.saveGraph(join(folder, "first"));
  expect((await openGraph(join(folder, "new/real.json"))).countNodes()).toBe(4);
  expect(lstatSync(join(folder, "first")).isSymbolicLink()).toBe(true);
  symlinkSync("loop", join(folder, "loop"));
  await expect(small.saveGraph(join(folder, "loop"))).rejects.toThrow("circle");
});

test("of two saves the later wins, by whatever path, and however slow the earlier is", async () => {
  const folder = scratchFolder();
  const path = join(folder, "a.json");
  symlinkSync(path, join(folder, "link"));
  await Promise.all([large.saveGraph(join(folder, "link")), small.saveGraph(path)]);
  expect((await openGraph(path)).countNodes()).toBe(4);
  await Promise.all([
    large.saveGraph(path),
    small.addNode().exportGraph(path, { fileType: "svg" }),
    small.saveGraph(path),
  ]);
  expect((await openGraph(path)).countNodes()).toBe(4);
  expect(readdirSync(folder).sort()).toEqual(["a.json", "link"]);
});

test("a name that ends in .gz is written in gzip, in the format before it", async () => {
  const path = join(scratchFolder(), "a.graphml.gz");
  await small.exportGraph(path);
  expect(gunzipSync(readFileSync(path)).toString()).toBe(small.formatGraph("graphml"));
  expect(importGraph(path).countEdges()).toBe(3);
});

test.each([
  ["", "it is a folder"],
  ["file/a.json", "not a folder"],
])("a path that cannot be a file is refused: %j", async (name, words) => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "file"), "");
  await expect(small.saveGraph(join(folder, name))).rejects.toThrow(words);
});
