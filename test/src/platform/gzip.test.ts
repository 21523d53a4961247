import { gzipSync } from "node:zlib";
import { importGraph } from "graphverbs";
import { expect, test } from "vitest";
import { gunzip } from "../../../src/platform/storage/gzip.js";
import { faultOf } from "../../support.js";
import { fileOf } from "../formats/support.js";

const packed = gzipSync("a b\nb c\n");

test("unpacking stops at its limit", () => {
  expect([gunzip(packed, 8)?.length, gunzip(packed, 7)]).toEqual([8, undefined]);
});

test("an archive that is cut short is damaged, and not too large", () => {
  const path = fileOf(packed.subarray(0, -6), "edges.gz");
  expect(faultOf(() => importGraph(path))).toMatch(/^malformedFile .*damaged or cut short/);
});
