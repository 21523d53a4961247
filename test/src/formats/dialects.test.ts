// How the lines of an edge list are cut, and which of its columns are the ends.
import { createGraph, graphFromDataFrame, parseGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";
import { linksOf } from "./support.js";

const read = (text: string, delimiter?: string) => parseGraph(text, "edgelist", { delimiter });

test.each([
  ["a:b\nb:c\n", ":", "a>b b>c"],
  ["a,x  b\nb \t c,y\n", " ", "a,x>b b>c,y"],
  ["sep=;\na,x;b,x\nb,x;c,x\n", undefined, "a,x>b,x b,x>c,x"],
  ["a b\t\nb c\t\n", undefined, "a>b b>c"],
])("%j is cut at the delimiter %j", (text, delimiter, links) => {
  expect(linksOf(read(text, delimiter))).toBe(links);
});

test("braces are attributes only if they end every line", () => {
  const graph = read("from to note\na b {}\nb c x\n");
  expect(graph.getEdgeAttrs("note")).toEqual(["{}", "x"]);
});

test("a line past the sample may lack its attributes", () => {
  const graph = read(`${"a b {'w': 1}\n".repeat(1100)}b c\n`);
  expect(graph.getEdgeAttrs("w").slice(-2)).toEqual([1, undefined]);
});

test.each([
  ["a b c {'w': 1}\n", "3 names"],
  ["a {'w': 1}\n", "1 name"],
])("%j has the wrong number of names before its attributes", (line, names) => {
  expect(faultOf(() => read(`x y {}\n${line}`))).toMatch(
    new RegExp(`^malformedFile .*line 2.*${names} before.*with a tab for the delimiter`),
  );
});

test.each([
  ["targetid", "sourceid"],
  ["TONODE", "FROMNODE"],
  ["id of target (text)", "id of source (text)"],
  ["id(new)target", "id(new)source"],
])("the columns %j and %j are the ends, the other way round", (head, tail) => {
  expect(linksOf(read(`n,${head},${tail}\n1,b,a\n2,c,b\n`))).toBe("a>b b>c");
});

test("a name that only starts like an end's is none", () => {
  expect(linksOf(read("total,fromage,n\na,b,1\nb,c,2\n"))).toBe("a>b b>c");
});

test("an edge of a table that lacks an end is named by its row", () => {
  const fault = "edge row 2 lacks an end. Fill it in, or drop the row.";
  const to = ["b", undefined];
  expect(faultOf(() => graphFromDataFrame({ from: ["a", "b"], to }))).toBe(
    `invalidValue graphFromDataFrame: ${fault}`,
  );
});

test("a graph without nodes is no lines at all", () => {
  expect(createGraph().formatGraph("sif")).toBe("");
});
