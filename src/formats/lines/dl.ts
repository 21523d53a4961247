// UCINET's DL: a header of keywords and labels, then matrices or lists after DATA:.
import { show } from "../../support/messages.js";
import { cellAdder, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { type Axis, type DlHeader, readDlHeader } from "./dl-header.js";
import { type Line, linesOf, numberIn, positionIn, unquoted } from "./words.js";

interface Word {
  readonly text: string;
  readonly line: number;
}

const MISSING_CELL = /^(?:NA|\.)$/i;
const NEXT_RELATION = "!";

export function readDl(text: string, { directed }: ReadSettings): GraphBuilder {
  const { head, data } = splitAtData(text);
  const header = readDlHeader(head);
  const reader = new DataReader(header, directed);
  if (header.format.includes("list")) reader.readLists(data);
  else reader.readMatrices(new WordStream(data.flatMap(wordsIn), head.split("\n").length));
  return reader.graph;
}

function splitAtData(text: string): { head: string; data: Line[] } {
  // A quoted label may hold the word too.
  const unlabelled = text.replace(/"[^"\n]*"/g, (quoted) => " ".repeat(quoted.length));
  const keyword = /\bdata\s*:/i.exec(unlabelled);
  if (!/^\s*dl\b/i.test(text) || !keyword) {
    throw malformed(1, "a DL file starts with DL, and has DATA:", "Check fileType.");
  }
  const head = text.slice(0, keyword.index);
  // The header's line breaks stay, so that the data keeps its line numbers.
  const body = head.replace(/[^\n]/g, "") + text.slice(keyword.index + keyword[0].length);
  return { head, data: [...linesOf(body)] };
}

function wordsIn({ text, number }: Line): Word[] {
  const words = text.match(/"[^"]*"|[^\s,]+/g) ?? [];
  return words.map((word) => ({ text: unquoted(word), line: number }));
}

/** The rows of a matrix may wrap, so its words are read without regard to lines. */
class WordStream {
  readonly #words: readonly Word[];
  readonly #lastLine: number;
  #at = 0;

  constructor(words: readonly Word[], firstLine: number) {
    this.#words = words;
    this.#lastLine = words.at(-1)?.line ?? firstLine;
  }

  get length(): number {
    return this.#words.length;
  }

  next(): Word {
    if (this.#at < this.length) return this.#words[this.#at++];
    throw malformed(this.#lastLine, "the matrix ends too soon");
  }

  expectEnd(): void {
    if (this.#at === this.length) return;
    throw malformed(this.#words[this.#at].line, "the data goes on past the size in the header");
  }
}

class DataReader {
  readonly graph: GraphBuilder = new GraphBuilder();
  readonly #header: DlHeader;
  readonly #sizes: Record<Axis, number>;
  /** The node of the first column: with two modes, the columns follow the rows. */
  readonly #firstColumn: number;
  /** By label in lower case, as UCINET ignores case. With one mode, both axes share a map. */
  readonly #positions: Record<Axis, Map<string, number>>;
  readonly #addCell: ReturnType<typeof cellAdder>;

  constructor(header: DlHeader, directed: boolean | undefined) {
    const { counts, format } = header;
    const { row, column } = (this.#sizes = sizesIn(header));
    const isTwoMode = !counts.has("n") || row !== column || format.endsWith("2");
    const rows = new Map<string, number>();
    this.#header = header;
    this.#firstColumn = isTwoMode ? row : 0;
    this.#positions = { row: rows, column: isTwoMode ? new Map() : rows };
    this.#addCell = cellAdder(this.graph, directed === false && format === "fullmatrix");
    this.graph.addNumberedNodes(this.#firstColumn + column, 1);
    this.graph.directed = !isTwoMode && !format.endsWith("half");
    if (isTwoMode) this.graph.setModes(row);
    this.#applyLabels("column");
    this.#applyLabels("row");
  }

  readLists(lines: readonly Line[]): void {
    let relation = 0;
    for (const [first, ...rest] of lines.map(wordsIn)) {
      if (first?.text === NEXT_RELATION) relation++;
      else if (first) this.#readList(this.#position("row", first), rest, relation);
    }
    const { edges } = this.graph;
    if (edges.columns.has("weight")) edges.fillMissing("weight", 1);
  }

  readMatrices(words: WordStream): void {
    // Matrices without cells take no words, so a huge count of them must not be gone through.
    const count = Math.min(this.#relationCount, words.length + 1);
    for (let relation = 0; relation < count; relation++) this.#readMatrix(words, relation);
    words.expectEnd();
  }

  get #relationCount(): number {
    return this.#header.counts.get("nm") ?? 1;
  }

  /**
   * A line of an edge list goes on with a target and a weight; that of a node list, with targets.
   */
  #readList(row: number, words: readonly Word[], relation: number): void {
    const isEdge = this.#header.format.startsWith("edge");
    const weight = isEdge && words[1] ? numberIn(words[1].text, words[1].line) : undefined;
    for (const target of isEdge ? words.slice(0, 1) : words) {
      this.#addEdge(row, this.#position("column", target), weight, relation);
    }
  }

  #readMatrix(words: WordStream, relation: number): void {
    const { embedded } = this.#header;
    const labelCount = embedded.has("column") ? this.#sizes.column : 0;
    for (let column = 0; column < labelCount; column++) {
      this.#setLabel("column", column, words.next().text);
    }
    for (let row = 0; row < this.#sizes.row; row++) {
      if (embedded.has("row")) this.#setLabel("row", row, words.next().text);
      this.#readRow(words, row, relation);
    }
  }

  #readRow(words: WordStream, row: number, relation: number): void {
    const { format, hasDiagonal } = this.#header;
    const start = format === "upperhalf" ? row : 0;
    const end = Math.min(format === "lowerhalf" ? row + 1 : Infinity, this.#sizes.column);
    for (let column = start; column < end; column++) {
      if (row === column && !hasDiagonal) continue;
      const { text, line } = words.next();
      const weight = MISSING_CELL.test(text) ? 0 : numberIn(text, line);
      if (weight !== 0) this.#addEdge(row, column, weight, relation);
    }
  }

  #addEdge(row: number, column: number, weight: number | undefined, relation: number): void {
    const edge = this.#addCell(row, this.#firstColumn + column, weight);
    if (edge === undefined) return;
    const numbered = this.#relationCount > 1 ? String(relation + 1) : undefined;
    this.graph.edges.set(edge, "rel", this.#header.labels.matrix[relation] ?? numbered);
  }

  #applyLabels(axis: Axis): void {
    const labels = this.#header.labels[axis];
    if (labels.length > this.#sizes[axis]) throw malformed(1, "there are more labels than nodes");
    labels.forEach((label, at) => this.#setLabel(axis, at, label));
  }

  #setLabel(axis: Axis, at: number, label: string): void {
    this.#positions[axis].set(label.toLowerCase(), at);
    this.graph.nodes.set(axis === "row" ? at : this.#firstColumn + at, "label", label);
  }

  /** An embedded label that is new takes the next free position. */
  #position(axis: Axis, { text, line }: Word): number {
    if (!this.#header.embedded.has(axis)) return positionIn(text, this.#sizes[axis], line);
    const positions = this.#positions[axis];
    const known = positions.get(text.toLowerCase());
    if (known !== undefined) return known;
    const next = positions.size;
    if (next >= this.#sizes[axis]) {
      throw malformed(line, `${show(text)} is one node more than the header allows`);
    }
    this.#setLabel(axis, next, text);
    return next;
  }
}

function sizesIn({ counts }: DlHeader): Record<Axis, number> {
  const row = counts.get("nr") ?? counts.get("n");
  const column = counts.get("nc") ?? counts.get("n");
  if (row !== undefined && column !== undefined) return { row, column };
  throw malformed(1, "the header gives neither N, nor NR and NC");
}
