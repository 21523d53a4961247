// Lists that give each node with its neighbours: NetworkX's two kinds, and LGL.

import { show } from "../../support/messages.js";
import { GraphBuilder } from "../graphs/builder.js";
import { countIn, type Line, linesOf, numberIn, unquoted, wordsOf } from "../lines/words.js";
import { isNumber } from "../tables/cell-types.js";
import { BLANKS } from "../tables/syntax.js";
import { malformed } from "../text/file-errors.js";
import { findEdgeDialect } from "./dialect.js";
import { parseDict } from "./python-dicts.js";

const DICT_LINE = /^(.*?)[\s,;|]+(\{.*\})$/;

/** NetworkX puts the time at the top of its adjacency lists, and not of its edge lists. */
export function hasNetworkxStamp(head: string): boolean {
  return /^#.*\n# GMT \w{3} \w{3} /.test(head);
}

const wordsByLine = (text: string, comment?: RegExp): string[][] =>
  [...linesOf(text, comment)].map((line) => line.text.split(/\s+/));

export function seemsLgl(head: string): boolean {
  const lines = wordsByLine(head);
  const sources = lines.filter(([first]) => first === "#");
  const targets = lines.filter(([first]) => first !== "#");
  const isTarget = (words: string[]): boolean => words.length <= 2 && isNumber(words[1] ?? "1");
  if (lines[0]?.[0] !== "#" || sources.some(({ length }) => length !== 2)) return false;
  if (targets.length === 0 || !targets.every(isTarget)) return false;
  // Under the comment `# edges`, the line `1 2` is an edge.
  const isNumbered = targets.every(([name, weight]) => isNumber(name) && weight !== undefined);
  return !isNumbered || sources.every(([, name]) => isNumber(name));
}

/** Whether every name has a line of its own, and the lines differ in length. */
export function seemsAdjacencyList(head: string): boolean {
  const lines = wordsByLine(head, /^#/);
  const owners = new Set(lines.map(([name]) => name));
  const isRagged =
    lines.some(({ length }) => length > 2) &&
    lines.some(({ length }) => length !== lines[0].length);
  const isWeighted = lines.every(({ length }) => length === 2 || length === 3);
  return (
    owners.size === lines.length &&
    isRagged &&
    !isWeighted &&
    lines.flat().every((name) => owners.has(name))
  );
}

/** A line has a node and then its neighbours; or their number, with a line for each below. */
export function readAdjacencyList(text: string): GraphBuilder {
  const lines = [...linesOf(text, /^#/)];
  if (isMultiline(lines)) return readMultilineList(lines);
  const graph = new GraphBuilder();
  const separator = findEdgeDialect(text.slice(0, 1 << 16), 0, undefined).delimiter;
  const rows = lines.map((line) =>
    separator === BLANKS
      ? wordsOf(line).map(unquoted)
      : line.text
          .split(separator)
          .map((name) => name.trim())
          .filter(Boolean),
  );
  for (const [name] of rows) if (name !== undefined) graph.nodeFor(name);
  for (const [name, ...neighbors] of rows) {
    for (const neighbor of neighbors) graph.addEdge(graph.nodeFor(name), graph.nodeFor(neighbor));
  }
  return graph;
}

/** Without edges, each line of the second kind ends in the count 0. */
function isMultiline(lines: readonly Line[]): boolean {
  const hasNone = (line: Line): boolean => /^[^\s,;|]+[\s,;|]+0$/.test(line.text);
  return (
    lines.some((line) => DICT_LINE.test(line.text)) || (lines.length > 0 && lines.every(hasNone))
  );
}

function readMultilineList(lines: readonly Line[]): GraphBuilder {
  const graph = new GraphBuilder();
  for (let at = 0; at < lines.length;) {
    const { text, number } = lines[at++];
    const [, name, count] = /^(.*?)[\s,;|]+(\w+)$/.exec(text) ?? [];
    const end = at + countIn(count, number);
    const from = graph.nodeFor(name);
    if (end > lines.length) {
      throw malformed(
        number,
        `the file ends before the neighbours of ${show(name)} do`,
        "Export it again.",
      );
    }
    for (; at < end; at++) {
      const line = lines[at];
      const [, neighbor = line.text, dict = "{}"] = DICT_LINE.exec(line.text) ?? [];
      const edge = graph.addEdge(from, graph.nodeFor(neighbor));
      for (const [key, value] of parseDict(dict, line.number)) graph.edges.set(edge, key, value);
    }
  }
  return graph;
}

/** A line with `#` names a node. Each line below it has a neighbour, and perhaps a weight. */
export function readLgl(text: string): GraphBuilder {
  const graph = new GraphBuilder();
  let from: number | undefined;
  for (const line of linesOf(text)) {
    const isSource = line.text.startsWith("#");
    const [name, weight, ...rest] = line.text.slice(Number(isSource)).trim().split(/\s+/);
    if (name === "" || rest.length > 0 || (isSource ? weight !== undefined : from === undefined)) {
      throw malformed(
        line.number,
        "this is not a line of LGL",
        'Write "# node", and below it "neighbour weight".',
      );
    }
    if (isSource) {
      from = graph.nodeFor(name);
    } else {
      const edge = graph.addEdge(from!, graph.nodeFor(name));
      graph.edges.set(edge, "weight", weight && numberIn(weight, line.number));
    }
  }
  return graph;
}
