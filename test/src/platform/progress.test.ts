import { createGraph, type Progress } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";

const ring = () => createGraph().addCycle(4);

/** Each look at the clock finds it so many milliseconds later. */
function tick(step: number): void {
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += step));
  onTestFinished(() => clock.mockRestore());
}

/** What some work writes to a terminal. */
function drawnBy(work: () => unknown, isTTY = true): string[] {
  const wasTTY = process.stderr.isTTY;
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  process.stderr.isTTY = isTTY;
  try {
    work();
    return write.mock.calls.map(([text]) => String(text).replace("\r\u001B[K", "|"));
  } finally {
    process.stderr.isTTY = wasTTY;
    write.mockRestore();
  }
}

test("slow work draws a bar on a terminal, and erases it", () => {
  const graph = ring();
  tick(2000);
  expect(drawnBy(() => graph.getBetweenness())).toEqual([
    "|betweenness [########----------------------] 25%",
    "|betweenness [###############---------------] 50%",
    "|betweenness [#######################-------] 75%",
    "|betweenness [##############################] 100%",
    "|",
  ]);
  expect(drawnBy(() => graph.getBetweenness(), false)).toEqual([]);
  expect(drawnBy(() => graph.getBetweenness({ onProgress: () => {} }))).toEqual([]);
});

test("quick work draws nothing", () => {
  const graph = ring();
  tick(10);
  expect(drawnBy(() => graph.getBetweenness())).toEqual([]);
});

test("a listener hears the first step and the last, once each, however quick the work", () => {
  const graph = ring();
  const heard = (work: (onProgress: (progress: Progress) => void) => unknown) => {
    const steps: string[] = [];
    work(({ done, total }) => steps.push(`${done}/${total}`));
    return steps;
  };
  tick(1);
  expect(heard((onProgress) => graph.getBetweenness({ onProgress }))).toEqual(["1/4", "4/4"]);
  expect(heard((onProgress) => createGraph().getBetweenness({ onProgress }))).toEqual(["1/1"]);
});
