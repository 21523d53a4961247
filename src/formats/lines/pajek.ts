// Pajek's .net and .paj files (Batagelj and Mrvar), with lists, matrices, relations and two modes.
import { show } from "../../support/messages.js";
import { warn } from "../../support/warnings.js";
import { freeName } from "../../support/free-name.js";
import { cellAdder, GraphBuilder, type ReadSettings } from "../graphs/builder.js";
import { malformed } from "../text/file-errors.js";
import { flipY, pajekWords, readLink, readVertex, textIn } from "./pajek-rows.js";
import { countIn, type Line, linesOf, numberIn, positionIn, wordsOf } from "./words.js";

/** A file of the library's that lacks this line has its y as the graph has it, upward. */
export const DOWNWARD_COMMENT = "% y runs downward";

/** What takes the lines below a `*` line. */
interface Section {
  read(words: string[], line: number): void;
  end?(): void;
}

/** A partition, a vector or a permutation of a project file: a number for each node. */
interface NodeValues {
  readonly name: string;
  readonly line: number;
  readonly values: number[];
}

const SKIPPED: Section = { read: () => undefined };

export function readPajek(text: string, settings: ReadSettings): GraphBuilder {
  return new PajekReader(settings).read(text);
}

class PajekReader {
  readonly #graph = new GraphBuilder();
  readonly #settings: ReadSettings;
  readonly #relations = new Map<string, string>();
  readonly #nodeValues: NodeValues[] = [];
  #section: Section | undefined;
  #lastKeyword = "";
  #actorCount: number | undefined;
  #hasVertices = false;
  #isPastFirstNetwork = false;

  constructor(settings: ReadSettings) {
    this.#settings = settings;
  }

  read(text: string): GraphBuilder {
    const graph = this.#graph;
    for (const line of linesOf(text, /^%/)) this.#readLine(line);
    this.#section?.end?.();
    if (!this.#hasVertices) throw malformed(1, "the file has no *Vertices", "Check fileType.");
    if (this.#actorCount !== undefined) graph.setModes(this.#actorCount);
    if (graph.edges.columns.has("weight")) graph.edges.fillMissing("weight", 1);
    if (!this.#settings.hasNotes) dropBlankPositions(graph);
    if (!this.#settings.hasNotes || text.includes(`\n${DOWNWARD_COMMENT}`)) turnUpward(graph);
    for (const values of this.#nodeValues) this.#addColumn(values);
    return graph;
  }

  #readLine(line: Line): void {
    if (line.text[0] === "*") {
      const [first, ...words] = wordsOf({ ...line, text: line.text.replace(/^\*\s*/, "*") });
      const keyword = first.slice(1).toLowerCase();
      this.#section?.end?.();
      this.#section = this.#open(keyword, words, line.number);
      this.#lastKeyword = keyword;
    } else if (this.#section) {
      this.#section.read(pajekWords(line), line.number);
    } else {
      throw malformed(line.number, "the file does not start with *Vertices", "Check fileType.");
    }
  }

  #open(keyword: string, words: readonly string[], line: number): Section | undefined {
    const title = words.map(textIn).join(" ");
    if (isOfNodeValues(keyword)) return this.#values(title || keyword, line);
    if (keyword === "vertices" && isOfNodeValues(this.#lastKeyword)) return this.#section;
    if (keyword === "cluster" || keyword === "hierarchy") {
      warn("dataLost", `line ${line}: the ${keyword} is not read. Save it as a partition.`);
      return SKIPPED;
    }
    if (keyword === "network" && this.#hasVertices && !this.#isPastFirstNetwork) {
      warn("dataLost", "only the file's first network is read.");
      this.#isPastFirstNetwork = true;
    }
    if (this.#isPastFirstNetwork) return SKIPPED;
    if (keyword === "network") return void (this.#graph.name = title);
    if (keyword === "vertices" && !this.#hasVertices) return this.#vertices(words, line);
    if (!this.#hasVertices) throw malformed(line, `*${keyword} comes before *Vertices`);
    return this.#openLinks(keyword, this.#relation(words), line);
  }

  #openLinks(keyword: string, rel: string | undefined, line: number): Section {
    const isArc = keyword.startsWith("arcs");
    if (keyword === "arcs" || keyword === "edges") return this.#pairs(isArc, rel);
    if (keyword === "arcslist" || keyword === "edgeslist") return this.#lists(isArc, rel);
    if (keyword === "matrix") return this.#matrix(rel, line);
    throw malformed(line, `the section ${show(`*${keyword}`)} cannot stand here`);
  }

  /** `:2 "name"` numbers and names a relation. */
  #relation(words: readonly string[]): string | undefined {
    const [, number, name] = /^:\s*(\d+)\s*(.*)/.exec(words.join(" ")) ?? [];
    if (name) this.#relations.set(number, textIn(name));
    return this.#relations.get(number) ?? number;
  }

  #vertices([count, actors]: readonly string[], start: number): Section {
    const { nodes } = this.#graph;
    this.#hasVertices = true;
    this.#graph.addNumberedNodes(countIn(count, start), start);
    if (actors !== undefined) this.#actorCount = positionIn(actors, nodes.length, start) + 1;
    return {
      read: ([number, ...rest], line) =>
        readVertex(nodes, positionIn(number, nodes.length, line), rest, line),
    };
  }

  #link(ends: readonly string[], isArc: boolean, rel: string | undefined, line: number): number {
    const { nodes, edges } = this.#graph;
    const from = positionIn(ends[0], nodes.length, line);
    const edge = this.#graph.addEdge(from, positionIn(ends[1], nodes.length, line), isArc);
    edges.set(edge, "rel", rel);
    return edge;
  }

  /** A line may start with a relation of its own, such as `2:`. */
  #pairs(isArc: boolean, rel: string | undefined): Section {
    this.#graph.directed = isArc;
    return {
      read: (words, line) => {
        const own = words[0].endsWith(":")
          ? this.#relation([`:${words.shift()!.slice(0, -1)}`])
          : rel;
        readLink(this.#graph.edges, this.#link(words, isArc, own, line), words.slice(2), line);
      },
    };
  }

  #lists(isArc: boolean, rel: string | undefined): Section {
    return {
      read: ([from, ...targets], line) =>
        targets.forEach((to) => this.#link([from, to], isArc, rel, line)),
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
    const readCell = (word: string, line: number): void => {
      if (cell >= height * width) throw misfit(line);
      const row = Math.floor(cell / width);
      const column = firstColumn + (cell++ % width);
      const weight = numberIn(word, line);
      const edge = weight === 0 ? undefined : addCell(row, column, weight);
      if (edge !== undefined) graph.edges.set(edge, "rel", rel);
    };
    return {
      read: (words, line) => words.forEach((word) => readCell(word, line)),
      end() {
        if (cell < height * width) throw misfit(start);
      },
    };
  }

  /** They may come before their network, so they wait for the end of the file. */
  #values(title: string, start: number): Section {
    const values: number[] = [];
    this.#nodeValues.push({
      name: title.replace(/(?<=.)\.(?:clu|vec|per)$/i, ""),
      line: start,
      values,
    });
    return { read: (words, line) => words.forEach((word) => values.push(numberIn(word, line))) };
  }

  /** In a file of several networks, values of another length belong to another network. */
  #addColumn({ name, line, values }: NodeValues): void {
    const { nodes } = this.#graph;
    if (values.length !== nodes.length) {
      if (this.#isPastFirstNetwork || values.length === 0) return;
      throw malformed(line, `${show(name)} must have a number for each node`);
    }
    const column = freeName(name, (own) => nodes.columns.has(own));
    nodes.columns.set(column, values);
  }
}

function isOfNodeValues(keyword: string): boolean {
  return keyword === "partition" || keyword === "vector" || keyword === "permutation";
}

/** NetworkX puts nodes that have no place at (0, 0), where they would all be drawn as one. */
function dropBlankPositions({ nodes: { columns } }: GraphBuilder): void {
  const isBlank = (axis: string): boolean =>
    columns.get(axis)?.every((value) => value === 0) ?? true;
  if (["x", "y", "z"].every(isBlank)) for (const axis of ["x", "y", "z"]) columns.delete(axis);
}

function turnUpward({ nodes }: GraphBuilder): void {
  nodes.columns
    .get("y")
    ?.forEach((y, node) => typeof y === "number" && nodes.set(node, "y", flipY(y)));
}
