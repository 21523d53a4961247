import { createRequire } from "node:module";
import type * as V8 from "node:v8";

/** The most that the heap can hold, in bytes. Few programs ask, so its module loads late. */
export function heapLimit(): number {
  const v8 = createRequire(process.execPath)("node:v8") as typeof V8;
  return v8.getHeapStatistics().heap_size_limit;
}
