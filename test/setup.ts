import fc from "fast-check";
import { onWarning } from "graphverbs";
import { beforeEach, expect } from "vitest";
import { unexpectedWarnings } from "./support.js";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_260_101), numRuns: 100 });

beforeEach(() => {
  const stop = onWarning((warning) => unexpectedWarnings.push(warning));
  return () => {
    stop();
    expect(unexpectedWarnings.splice(0)).toEqual([]);
  };
});
