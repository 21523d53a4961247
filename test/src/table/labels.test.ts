import { createGraph, dataFrame } from "graphverbs";
import { expect, test } from "vitest";
import { errorOf } from "../../support.js";

const graph = createGraph({ directed: false }).addPath(3, { label: ["Ada", "Bo", "Cy"] });

test("the labels of a measure become a column, in the order of its rows", () => {
  const ranking = graph.getDegreeTotal().sortBy("total_degree", { descending: true }).head(2);
  expect(ranking.withLabels().toCsv()).toBe("id,label,total_degree\n2,Bo,2\n1,Ada,1\n");
  expect(ranking.columnNames).toEqual(["id", "total_degree"]);
});

test("pairs get the labels of both ends", () => {
  const pairs = graph.getLinkScores("commonNbrs", { top: 1 }).withLabels();
  expect(pairs.at(0)).toEqual({ from: 1, from_label: "Ada", to: 3, to_label: "Cy", score: 1 });
});

test("labels that only repeat the IDs are not printed, but can be had", () => {
  const degrees = createGraph().addPath(2).getDegreeIn();
  expect(String(degrees)).not.toContain("label");
  expect(degrees.withLabels().column("label")).toEqual(["1", "2"]);
});

test("other IDs, and a frame with labels of its own, stay as they are", () => {
  const own = graph.getDegreeTotal().mutate({ label: "x" });
  for (const frame of [own, dataFrame({ id: [1] }), graph.getEdgeBetweenness()]) {
    expect(frame.withLabels()).toEqual(frame);
  }
});

test("asking for a label that is only printed gives the way out", () => {
  const message = (frame: { select(name: never): unknown }) =>
    errorOf(() => frame.select("label" as never)).message;
  expect(message(graph.getPagerank())).toContain("Call withLabels()");
  expect(message(graph.getEdgeBetweenness())).toContain('has no column "label"');
});
