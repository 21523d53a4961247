// Pajek's .net and .paj files (Batagelj and Mrvar), with lists, matrices, relations and two modes.
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import {
  type AttributeTable,
  cellAdder,
  GraphBuilder,
  type ReadSettings,
} from "../graphs/builder.js";
import { decodeEntities } from "../text/entities.js";
import { malformed } from "../text/file-errors.js";
import { parseLocalNumber } from "../text/numbers.js";
import { countIn, type Line, linesOf, numberIn, positionIn, unquoted, wordsOf } from "./words.js";

/** What takes the lines below a `*` line. */
interface Section {
  read(words: string[], line: number): void;
  end?(): void;
}

const SHAPES = new Set([
  "ellipse",
  "box",
  "diamond",
  "triangle",
  "cross",
  "empty",
  "house",
  "man",
  "woman",
]);
/** Pajek's parameters that have a Graphviz attribute. The others keep their names. */
const NODE_PARAMETERS = new Map(Object.entries({ ic: "fillcolor", bc: "color", lc: "fontcolor" }));
const EDGE_PARAMETERS = new Map(
  Object.entries({ c: "color", l: "label", lc: "fontcolor", w: "penwidth" }),
);

const textIn = (word: string): string => decodeEntities(unquoted(word));
const valueIn = (word: string): string | number => parseLocalNumber(word) ?? textIn(word);

export function readPajek(text: string, settings: ReadSettings): GraphBuilder {
  return new PajekReader(settings).read(text);
}

class PajekReader {
  readonly #graph = new GraphBuilder();
  readonly #settings: ReadSettings;
  readonly #relations = new Map<string, string>();
  #actorCount: number | undefined;
  #hasVertices = false;

  constructor(settings: ReadSettings) {
    this.#settings = settings;
  }

  read(text: string): GraphBuilder {
    const graph = this.#graph;
    let section: Section | undefined;
    for (const line of linesOf(text, /^%/)) {
      if (line.text[0] === "*") {
        section?.end?.();
        section = this.#open(line, section);
      } else if (section) {
        section.read(wordsOf(line), line.number);
      } else {
        throw malformed(line.number, "the file does not start with *Vertices", "Check fileType.");
      }
    }
    section?.end?.();
    if (!this.#hasVertices) throw malformed(1, "the file has no *Vertices", "Check fileType.");
    if (this.#actorCount !== undefined) graph.setModes(this.#actorCount);
    if (graph.edges.columns.has("weight")) graph.edges.fillMissing("weight", 1);
    return graph;
  }

  #open(line: Line, last: Section | undefined): Section | undefined {
    const [first, ...words] = wordsOf({ ...line, text: line.text.replace(/^\*\s*/, "*") });
    const keyword = first.slice(1).toLowerCase();
    const title = words.map(textIn).join(" ");
    if (last === SKIPPED || (keyword === "network" && this.#hasVertices)) {
      if (last !== SKIPPED) warn("dataLost", "only the file's first network is read.");
      return SKIPPED;
    }
    if (keyword === "network") return void (this.#graph.name = title);
    if (keyword === "vertices" && last instanceof NodeValues) return last;
    if (keyword === "vertices" && !this.#hasVertices) return this.#vertices(words, line.number);
    if (!this.#hasVertices) throw malformed(line.number, `${first} comes before *Vertices`);
    if (keyword === "partition" || keyword === "vector" || keyword === "permutation") {
      return new NodeValues(
        this.#graph.nodes,
        title.replace(/\.(clu|vec|per)$/i, "") || keyword,
        line.number,
      );
    }
    const rel = this.#relation(words);
    if (keyword === "arcs" || keyword === "edges") return this.#pairs(keyword === "arcs", rel);
    if (keyword === "arcslist" || keyword === "edgeslist") {
      return this.#lists(keyword === "arcslist", rel);
    }
    if (keyword === "matrix") return this.#matrix(rel, line.number);
    throw malformed(line.number, `the section ${show(first)} cannot stand here`);
  }

  /** `:2 "name"` numbers and names a relation. */
  #relation(words: readonly string[]): string | undefined {
    const [, number, name] = /^:\s*(\d+)\s*(.*)/.exec(words.join(" ")) ?? [];
    if (name) this.#relations.set(number, textIn(name));
    return this.#relations.get(number) ?? number;
  }

  #vertices([count, actors]: readonly string[], line: number): Section {
    const { nodes } = this.#graph;
    this.#hasVertices = true;
    this.#graph.addNumberedNodes(countIn(count, line), line);
    if (actors !== undefined) this.#actorCount = positionIn(actors, nodes.length, line) + 1;
    return {
      read: ([number, label, ...rest], at) => {
        const node = positionIn(number, nodes.length, at);

        if (label !== undefined) nodes.set(node, "label", textIn(label));
        for (const axis of ["x", "y", "z"]) {
          if (parseLocalNumber(rest[0] ?? "") !== undefined) {
            nodes.set(node, axis, valueIn(rest.shift()!));
          }
        }
        const shape = SHAPES.has(rest[0]?.toLowerCase()) ? rest.shift()!.toLowerCase() : undefined;
        if (["box", "diamond", "triangle", "house"].includes(shape!)) {
          nodes.set(node, "shape", shape);
        }
        readParameters(nodes, node, rest, NODE_PARAMETERS);
      },
    };
  }

  #link(
    from: string,
    to: string | undefined,
    isArc: boolean,
    rel: string | undefined,
    line: number,
  ): number {
    const { nodes, edges } = this.#graph;
    const edge = this.#graph.addEdge(
      positionIn(from, nodes.length, line),
      positionIn(to, nodes.length, line),
      isArc,
    );
    edges.set(edge, "rel", rel);
    return edge;
  }

  #pairs(isArc: boolean, rel: string | undefined): Section {
    const { edges } = this.#graph;
    this.#graph.directed = isArc;
    return {
      read: (words, line) => {
        const own = words[0].endsWith(":")
          ? this.#relation([`:${words.shift()!.slice(0, -1)}`])
          : rel;
        const [from, to, ...rest] = words;
        const edge = this.#link(from, to, isArc, own, line);
        if (/^[-+.\d]|^(?:NaN|Inf\w*)$/.test(rest[0] ?? "")) {
          edges.set(edge, "weight", numberIn(rest.shift(), line));
        }
        readParameters(edges, edge, rest, EDGE_PARAMETERS);
      },
    };
  }

  #lists(isArc: boolean, rel: string | undefined): Section {
    return {
      read: ([from, ...targets], line) =>
        targets.forEach((to) => this.#link(from, to, isArc, rel, line)),
    };
  }

  /** A two-mode matrix has a row for each actor and a column for each event. */
  #matrix(rel: string | undefined, start: number): Section {
    const graph = this.#graph;
    const firstColumn = this.#actorCount ?? 0;
    const height = this.#actorCount ?? graph.nodes.length;
    const width = graph.nodes.length - firstColumn;
    const addCell = cellAdder(graph, this.#settings.directed === false);
    graph.directed = this.#actorCount === undefined;
    let cell = 0;
    const misfit = (line: number): Error =>
      malformed(line, `the matrix must have ${height} rows of ${width} numbers`);
    return {
      read(words, line) {
        for (const word of words) {
          if (cell >= height * width) throw misfit(line);
          const weight = numberIn(word, line);
          const edge =
            weight === 0
              ? undefined
              : addCell(Math.floor(cell / width), firstColumn + (cell % width), weight);
          if (edge !== undefined) graph.edges.set(edge, "rel", rel);
          cell++;
        }
      },
      end() {
        if (cell < height * width) throw misfit(start);
      },
    };
  }
}

const SKIPPED: Section = { read: () => undefined };

/** A partition or a vector of a project file: a number for each node. */
class NodeValues implements Section {
  readonly #nodes: AttributeTable;
  readonly #name: string;
  readonly #line: number;
  readonly #values: number[] = [];

  constructor(nodes: AttributeTable, name: string, line: number) {
    [this.#nodes, this.#name, this.#line] = [nodes, name, line];
  }

  read(words: string[], line: number): void {
    for (const word of words) this.#values.push(numberIn(word, line));
  }

  end(): void {
    if (this.#values.length === 0) return;
    if (this.#values.length !== this.#nodes.length) {
      throw malformed(this.#line, `${show(this.#name)} must have a number for each node`);
    }
    this.#values.forEach((value, node) => this.#nodes.set(node, this.#name, value));
  }
}

function readParameters(
  table: AttributeTable,
  row: number,
  words: readonly string[],
  names: ReadonlyMap<string, string>,
): void {
  for (let at = 0; at < words.length; at += 2) {
    // A time interval such as [1-5] has no name.
    if (words[at][0] === "[") {
      table.set(row, "time", words[at--]);
    } else if (at + 1 < words.length) {
      table.set(row, names.get(words[at]) ?? textIn(words[at]), valueIn(words[at + 1]));
    }
  }
}
