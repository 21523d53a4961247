import { syncBuiltinESMExports } from "node:module";
import { onTestFinished, vi } from "vitest";

/** Replaces a function of one of Node's modules, for the length of the test. */
export function mockBuiltin(
  exports: object,
  name: string,
  replacement: (...args: never[]) => unknown,
): void {
  const spy = vi.spyOn(exports as Record<string, typeof replacement>, name);
  spy.mockImplementation(replacement);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}
