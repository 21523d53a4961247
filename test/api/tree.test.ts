import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../docs/scripts.js";

test("no source folder holds more than 20 files", () => {
  const counts = new Map<string, number>();
  for (const root of ["verbs", "selections", "render", "src", "testing"]) {
    for (const entry of readdirSync(join(ROOT, root), { recursive: true, withFileTypes: true })) {
      if (entry.isFile()) counts.set(entry.parentPath, (counts.get(entry.parentPath) ?? 0) + 1);
    }
  }
  expect([...counts].filter(([, count]) => count > 20)).toEqual([]);
});
