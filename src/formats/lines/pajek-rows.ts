// The words of one line of a Pajek file.
import { show } from "../../support/messages.js";
import type { AttributeTable } from "../graphs/builder.js";
import { decodeEntities } from "../text/entities.js";
import { malformed } from "../text/file-errors.js";
import { numberOrCode, parseLocalNumber } from "../text/numbers.js";
import { type Line, numberIn, unquoted, wordsOf } from "./words.js";

const SHAPES = /^(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
/** The shapes that Graphviz has too, but for its default. */
const DRAWN_SHAPES = /^(?:box|diamond|triangle|house)$/;
const VERTEX_KEYWORDS = /^(?:[xy]_fact|s_size|phi|[rq]|[ibl]c|bw|l[ar]|lphi|fos|font|url|\[.*)$/i;

/** Pajek's parameters that have a Graphviz attribute. The others keep their names. */
const NODE_PARAMETERS = new Map(Object.entries({ ic: "fillcolor", bc: "color", lc: "fontcolor" }));
const EDGE_PARAMETERS = new Map(
  Object.entries({ c: "color", l: "label", lc: "fontcolor", w: "penwidth" }),
);

/** NetworkX puts a backslash before a quote in a label, where Pajek's own files have none. */
export function pajekWords(line: Line): string[] {
  if (!line.text.includes('\\"')) return wordsOf(line);
  const words = line.text.match(/"(?:\\"|[^"])*"(?!\S)|\S+/g)!;
  return words.map((word) => word.replace(/\\"(?!$)/g, "&quot;"));
}

export const textIn = (word: string): string => decodeEntities(unquoted(word));

/** Pajek's y runs downward from 0 to 1. Rounding keeps 1 − 0.7 from being 0.30000000000000004. */
export const flipY = (y: number): number => Number((1 - y).toFixed(12));

const isNumber = (word: string = ""): boolean => parseLocalNumber(word) !== undefined;

/** What follows a vertex's number: a label, coordinates, a shape and parameters. */
export function readVertex(
  nodes: AttributeTable,
  node: number,
  words: string[],
  line: number,
): void {
  const label = words.shift();
  if (label === undefined) return;
  const [next] = words;
  if (
    label[0] !== '"' &&
    next &&
    !isNumber(next) &&
    !SHAPES.test(next) &&
    !VERTEX_KEYWORDS.test(next)
  ) {
    const found = `${show(next)} follows the label ${show(label)}`;
    throw malformed(line, found, "Put a label of several words in double quotes.");
  }
  nodes.set(node, "label", textIn(label));
  for (const axis of ["x", "y", "z"]) {
    if (isNumber(words[0])) nodes.set(node, axis, numberIn(words.shift(), line));
  }
  const shape = SHAPES.test(words[0]) ? words.shift()!.toLowerCase() : "";
  if (DRAWN_SHAPES.test(shape)) nodes.set(node, "shape", shape);
  readParameters(nodes, node, words, NODE_PARAMETERS);
}

/** What follows the ends of an arc or an edge: a weight and parameters. */
export function readLink(edges: AttributeTable, edge: number, words: string[], line: number): void {
  if (/^[-+.\d]/.test(words[0]) || isNumber(words[0])) {
    edges.set(edge, "weight", numberIn(words.shift(), line));
  }
  readParameters(edges, edge, words, EDGE_PARAMETERS);
}

function readParameters(
  table: AttributeTable,
  row: number,
  words: string[],
  names: ReadonlyMap<string, string>,
): void {
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    // A time interval such as [1-5] has no name.
    if (word[0] === "[") {
      table.set(row, "time", word);
    } else if (++at < words.length) {
      const name = names.get(word) ?? textIn(word);
      const number = name === "label" ? undefined : numberOrCode(words[at]);
      table.set(row, name, typeof number === "number" ? number : textIn(words[at]));
    }
  }
}
