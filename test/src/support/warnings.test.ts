import { createGraph, importGraph, onWarning } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
import { stopListening, takeWarnings } from "../../support.js";
import { fileOf } from "../formats/support.js";

const graph = createGraph().addPath(3);
const warnOnce = () => graph.setEdgeAttrs("w", 1, { from: 3, to: 1 });

test("a warning goes to the console only while nobody listens", () => {
  const printed = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => printed.mockRestore());
  warnOnce();
  expect([printed.mock.calls.length, takeWarnings().length]).toEqual([0, 1]);
  stopListening();
  warnOnce();
  expect(printed.mock.calls).toEqual([
    [expect.stringMatching(/^graphverbs: setEdgeAttrs: no edge/)],
  ]);
});

test("a file's name stands before its own warnings, and before no other", () => {
  const path = fileOf("");
  const stop = onWarning(() => {
    stop();
    warnOnce();
  });
  importGraph(path);
  warnOnce();
  const starts = takeWarnings().map(({ message }) => message.split(/[,:]/)[0]);
  expect(starts).toEqual([path, "setEdgeAttrs", "setEdgeAttrs"]);
});

test("a file that gives no warning leaves its name before no later one", () => {
  importGraph(fileOf("Ada Bob\n"));
  warnOnce();
  expect(takeWarnings()).toMatchObject([{ message: expect.stringMatching(/^setEdgeAttrs/) }]);
});
