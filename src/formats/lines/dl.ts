// UCINET's DL: a header of keywords and labels, then matrices or lists after DATA:.
import type { GraphRecord } from "../../record/record.js";
import { show } from "../../support/messages.js";
import { cellAdder, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { endKeys } from "../graphs/notes.js";
import { malformed } from "../text/file-errors.js";
import {
  countIn,
  joinLines,
  type Line,
  linesOf,
  Losses,
  LOST_DIRECTION,
  numberIn,
  positionIn,
  unquoted,
} from "./words.js";

interface Word {
  readonly text: string;
  readonly line: number;
}

type Axis = "row" | "column";

interface Header {
  readonly counts: Map<string, number>;
  readonly labels: Record<Axis | "matrix", string[]>;
  readonly embedded: Set<Axis>;
  format: string;
  hasDiagonal: boolean;
}

const FORMATS: Record<string, string> = {
  fm: "fullmatrix",
  uh: "upperhalf",
  lh: "lowerhalf",
  el1: "edgelist1",
  el2: "edgelist2",
  nl1: "nodelist1",
  nl2: "nodelist2",
};
const DATA = /\bdata\s*:/i;
const SETTING = /\b(n[rcm]?|format)(?:\s*=\s*|\s+)(\w+)/;
const DIAGONAL = /\bdiagonal[\s=:]*(present|absent)/;
const LABELS = /\b(?:(row|col|column|matrix|level)\s+)?labels\s*(?::?\s*(embedded)\s*:?|:)/;
const WORD = /"[^"\n]*"|[^\s,]+/;
const KEYWORD = new RegExp(
  [SETTING, DIAGONAL, LABELS, WORD].map(({ source }) => source).join("|"),
  "gi",
);

const wordsIn = ({ text, number }: Line): Word[] =>
  (text.match(/"[^"]*"|[^\s,]+/g) ?? []).map((word) => ({ text: unquoted(word), line: number }));

export function readDl(text: string, { directed }: ReadSettings): GraphBuilder {
  // A quoted label may hold the word too.
  const start = DATA.exec(text.replace(/"[^"\n]*"/g, (quoted) => " ".repeat(quoted.length)));
  if (!/^\s*dl\b/i.test(text) || !start) {
    throw malformed(1, "a DL file starts with DL, and has DATA:", "Check fileType.");
  }
  const head = text.slice(0, start.index);
  const header = readHeader(head);
  const data = head.replace(/[^\n]/g, "") + text.slice(start.index + start[0].length);
  const table = new DlTable(header, directed);
  if (header.format.includes("list")) table.readLists([...linesOf(data)]);
  else table.readMatrices([...linesOf(data)].flatMap(wordsIn), head.split("\n").length);
  return table.graph;
}

function readHeader(head: string): Header {
  const header: Header = {
    counts: new Map(),
    labels: { row: [], column: [], matrix: [] },
    embedded: new Set(),
    format: "fullmatrix",
    hasDiagonal: true,
  };
  let list: string[] | undefined;
  for (const { text, number } of linesOf(head.replace(/dl/i, ""))) {
    for (const [word, name, value, diagonal, axis = "", embedded] of text.matchAll(KEYWORD)) {
      const isLabels = /labels\s*(?::|embedded)/i.test(word) && word[0] !== '"';
      const axes = (["row", "column"] as const).filter((own) => own.startsWith(axis.toLowerCase()));
      if (name && list && !word.includes("=")) list.push(name, value);
      else if (name?.toLowerCase() === "format") header.format = formatNamed(value, number);
      else if (name) header.counts.set(name.toLowerCase(), countIn(value, number));
      else if (diagonal) header.hasDiagonal = diagonal.toLowerCase() === "present";
      else if (isLabels && embedded) for (const own of axes) header.embedded.add(own);
      else if (isLabels) list = header.labels[axes[0] ?? "matrix"];
      else if (list) list.push(unquoted(word));
      else throw malformed(number, `${show(word)} is no keyword of DL`);
    }
  }
  return header;
}

function formatNamed(word: string, line: number): string {
  const name = word.toLowerCase();
  const format = Object.entries(FORMATS).find((names) => names.includes(name))?.[1];
  if (format) return format;
  throw malformed(
    line,
    `the format ${show(word)} is not known`,
    `Use one of ${Object.values(FORMATS).join(", ")}.`,
  );
}

class DlTable {
  readonly graph: GraphBuilder = new GraphBuilder();
  readonly #header: Header;
  readonly #sizes: Record<Axis, number>;
  readonly #firstColumn: number;
  readonly #named: Record<Axis, Map<string, number>>;
  readonly #addCell: ReturnType<typeof cellAdder>;

  constructor(header: Header, directed: boolean | undefined) {
    const { counts, labels, format } = header;
    const [row, column] = ["nr", "nc"].map((name) => counts.get(name) ?? counts.get("n"));
    if (row === undefined || column === undefined) {
      throw malformed(1, "the header gives neither N, nor NR and NC");
    }
    const isTwoMode = !counts.has("n") || row !== column || format.endsWith("2");
    this.#header = header;
    this.#sizes = { row, column };
    this.#firstColumn = isTwoMode ? row : 0;
    const rows = new Map<string, number>();
    this.#named = { row: rows, column: isTwoMode ? new Map() : rows };
    this.graph.addNumberedNodes(this.#firstColumn + column, 1);
    this.graph.directed = !isTwoMode && !format.endsWith("half");
    if (isTwoMode) this.graph.setModes(row);
    this.#addCell = cellAdder(this.graph, directed === false && format === "fullmatrix");
    if (labels.row.length > row || labels.column.length > column) {
      throw malformed(1, "there are more labels than nodes");
    }
    for (const axis of ["column", "row"] as const) {
      labels[axis].forEach((label, at) => this.#label(axis, at, label));
    }
  }

  /** `!` starts the next relation. */
  readLists(lines: readonly Line[]): void {
    let relation = 0;
    for (const line of lines) {
      const [first, ...rest] = wordsIn(line);
      if (first === undefined || first.text === "!") {
        relation += Number(first !== undefined);
        continue;
      }
      const row = this.#position("row", first);
      const isPair = this.#header.format.startsWith("edge");
      const weight = isPair && rest.length > 1 ? numberIn(rest[1].text, line.number) : undefined;
      for (const word of isPair ? rest.slice(0, 1) : rest) {
        this.#add(row, this.#position("column", word), weight, relation);
      }
    }
    const { edges } = this.graph;
    if (edges.columns.has("weight")) edges.fill("weight", 1);
  }

  readMatrices(words: readonly Word[], dataLine: number): void {
    const { counts, embedded, format, hasDiagonal } = this.#header;
    let at = 0;
    const next = (): Word => {
      if (at < words.length) return words[at++];
      throw malformed(words.at(-1)?.line ?? dataLine, "the matrix ends too soon");
    };
    for (
      let relation = 0;
      relation < Math.min(counts.get("nm") ?? 1, words.length + 1);
      relation++
    ) {
      for (let column = 0; embedded.has("column") && column < this.#sizes.column; column++) {
        this.#label("column", column, next().text);
      }
      for (let row = 0; row < this.#sizes.row; row++) {
        if (embedded.has("row")) this.#label("row", row, next().text);
        const end =
          format === "lowerhalf" ? Math.min(row + 1, this.#sizes.column) : this.#sizes.column;
        for (let column = format === "upperhalf" ? row : 0; column < end; column++) {
          if (row === column && !hasDiagonal) continue;
          const { text, line } = next();
          const weight = /^(?:NA|\.)$/i.test(text) ? 0 : numberIn(text, line);
          if (weight !== 0) this.#add(row, column, weight, relation);
        }
      }
    }
    if (at < words.length) {
      throw malformed(words[at].line, "the data goes on past the size in the header");
    }
  }

  #add(row: number, column: number, weight: number | undefined, relation: number): void {
    const { counts, labels } = this.#header;
    const edge = this.#addCell(row, this.#firstColumn + column, weight);
    const rel =
      labels.matrix[relation] ?? ((counts.get("nm") ?? 1) > 1 ? String(relation + 1) : undefined);
    if (edge !== undefined) this.graph.edges.set(edge, "rel", rel);
  }

  #label(axis: Axis, at: number, label: string): void {
    this.#named[axis].set(label.toLowerCase(), at);
    this.graph.nodes.set(axis === "row" ? at : this.#firstColumn + at, "label", label);
  }

  /** An embedded label takes the next free place. UCINET ignores its case. */
  #position(axis: Axis, { text, line }: Word): number {
    if (!this.#header.embedded.has(axis)) return positionIn(text, this.#sizes[axis], line);
    const named = this.#named[axis];
    if (!named.has(text.toLowerCase())) {
      if (named.size >= this.#sizes[axis]) {
        throw malformed(line, `${show(text)} is one node more than the header allows`);
      }
      this.#label(axis, named.size, text);
    }
    return named.get(text.toLowerCase())!;
  }
}

export function writeDl(record: GraphRecord): string {
  const losses = new Losses(record);
  const names = [...losses.names((name) => name !== "" && !name.includes('"')).values()];
  const weights = losses.weights();
  if (!record.directed) losses.add(LOST_DIRECTION);
  losses.report("DL");
  const ends = endKeys(record, new Map(record.nodes.ids().map((id, at) => [id, at + 1])));
  const isPlain = (name: string): boolean =>
    /^\w+$/.test(name) && !/^(?:n[rcm]?|format|diagonal\w*|data|labels\w*)$/i.test(name);
  return joinLines([
    `DL n=${names.length}`,
    "format = edgelist1",
    "labels:",
    ...names.map((name) => (isPlain(name) ? name : `"${name}"`)),
    "data:",
    ...ends.map((pair, edge) => (weights ? [...pair, weights[edge]] : pair).join(" ")),
  ]);
}
