// What the file system may refuse. The superuser is refused nothing, so some refusals are mocked.
import fs, { chmodSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createGraph, importGraph } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf, scratchFolder } from "../../support.js";
import { rejection } from "../../verbs/inference/fixtures.js";
import { mockBuiltin } from "./support.js";

const graph = createGraph().addPath(2);
const refusal = (code: string) => Object.assign(new Error(`${code} happened`), { code });

function oldFile(mode: number) {
  const path = join(scratchFolder(), "a.json");
  writeFileSync(path, "old");
  chmodSync(path, mode);
  return path;
}

test("a missing file is named, and the system's error is the cause", () => {
  const path = join(scratchFolder(), "a.gml");
  const reason = "there is no such file. Check the path.";
  expect(errorOf(() => importGraph(path))).toMatchObject({
    code: "fileAccess",
    message: `importGraph: cannot read ${JSON.stringify(path)}: ${reason}`,
    cause: { code: "ENOENT" },
  });
});

test.each([
  ["writeFile", "ENOSPC", "the disk is full. Free some space, or choose another path."],
  ["writeFile", "EACCES", "permission is denied. Change its permissions, or choose another path."],
  ["stat", "EIO", "EIO happened. Check the path."],
] as const)("where %s fails with %s, the old file stays", async (call, code, reason) => {
  const path = oldFile(0o644);
  mockBuiltin(fs.promises, call, () => Promise.reject(refusal(code)));
  expect((await rejection(graph.saveGraph(path))).message).toBe(
    `saveGraph: cannot write ${JSON.stringify(path)}: ${reason}`,
  );
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("a read-only file is named once", async () => {
  const { message } = await rejection(graph.saveGraph(oldFile(0o444)));
  expect(message).toMatch(/^saveGraph: cannot write "[^"]+": the file is read-only\. [^.]+\.$/);
});

test.runIf(process.getuid?.() === 0).each([
  ["its owner", (uid: number) => uid !== -1, 0o664],
  ["its owner or its group", () => true, 0o604],
])("a file that cannot keep %s gives no new group its rights", async (_, isRefused, mode) => {
  const path = oldFile(0o664);
  fs.chownSync(path, 1234, 2345);
  mockBuiltin(fs.promises, "chown", async (target: string, uid: number, gid: number) => {
    if (isRefused(uid)) throw refusal("EPERM");
    fs.chownSync(target, uid, gid);
  });
  await graph.saveGraph(path);
  expect(statSync(path).mode & 0o777).toBe(mode);
});
