import fc from "fast-check";
import { beforeEach, expect } from "vitest";
import { startListening, stopListening, unexpectedWarnings } from "./support.js";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20_260_101), numRuns: 100 });

beforeEach(() => {
  startListening();
  return () => {
    stopListening();
    expect(unexpectedWarnings.splice(0)).toEqual([]);
  };
});
