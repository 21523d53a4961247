import { execFileSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import v8 from "node:v8";
import { gunzipSync } from "node:zlib";
import { createGraph, importGraph, openGraph, parseGraph } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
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
    small.plot().save(path, { fileType: "svg" }),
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

test("a pipe is written into, and not replaced", async () => {
  const path = join(scratchFolder(), "pipe");
  execFileSync("mkfifo", [path]);
  const [text] = await Promise.all([readFile(path, "utf8"), small.saveGraph(path)]);
  expect([text, statSync(path).isFIFO()]).toEqual([small.formatGraph("json"), true]);
});

test.runIf(process.getuid?.() === 0)("the superuser keeps a file's owner", async () => {
  const path = join(scratchFolder(), "a.json");
  writeFileSync(path, "old");
  chownSync(path, 1234, 2345);
  await small.saveGraph(path);
  expect(statSync(path)).toMatchObject({ uid: 1234, gid: 2345 });
});

test("a backup that cannot be written is an error", () => {
  const path = join(scratchFolder(), "file");
  writeFileSync(path, "");
  expect(() => createGraph({ writeBackups: path })).toThrow(/cannot write .* not a folder/);
  const folder = join(scratchFolder(), "new");
  createGraph({ writeBackups: folder });
  expect(readdirSync(folder)).toEqual([expect.stringMatching(/^000001_createGraph/)]);
});

test("a file that the heap could not hold is refused, with the figure and the way out", () => {
  const line = "1 2 1\n";
  const text = `%%MatrixMarket matrix coordinate real general\n${line.repeat(500_000)}`;
  const limit = vi
    .spyOn(v8, "getHeapStatistics")
    .mockReturnValue({ heap_size_limit: 72e6 } as never);
  onTestFinished(() => limit.mockRestore());
  expect(() => parseGraph(text)).toThrow(
    /3,000,046 characters, and the limit is 2,000,000.*max-old-space-size/,
  );
});
