// Which format a file is in.
import { extensionOf } from "../paths.js";
import { isSavedGraph } from "../saved/saved-graph.js";
import { isObject } from "../text/json.js";
import { parseNumber } from "../text/numbers.js";

export const READABLE_TYPES = [
  "graphml",
  "gml",
  "pajek",
  "sif",
  "edgelist",
  "ncol",
  "gexf",
  "dl",
  "mtx",
  "dot",
  "graphology",
  "cytoscape",
  "json",
] as const;
export const GRAPH_FILE_TYPES = [...READABLE_TYPES, "mermaid"] as const;

/** The formats that are read. `json` is the library's own. */
export type ReadableFileType = (typeof READABLE_TYPES)[number];
/** The formats that are written. */
export type GraphFileType = (typeof GRAPH_FILE_TYPES)[number];

// prettier-ignore
const OTHER_EXTENSIONS = new Map<string, GraphFileType>([
  ["net", "pajek"], ["paj", "pajek"], ["edges", "edgelist"], ["el", "edgelist"], ["gv", "dot"],
  ["mm", "mtx"], ["cyjs", "cytoscape"], ["mmd", "mermaid"],
]);

export function typeOfExtension(path: string): GraphFileType | undefined {
  const extension = extensionOf(path);
  return OTHER_EXTENSIONS.get(extension) ?? GRAPH_FILE_TYPES.find((type) => type === extension);
}

const HEAD_LENGTH = 20_000;

/** How the formats start, once comments are set aside. */
const SIGNATURES: [ReadableFileType, RegExp][] = [
  ["graphml", /^<[^]*?(?<=<(?:\w+:)?)graphml[\s>]/],
  ["gexf", /^<[^]*?(?<=<)gexf[\s>]/],
  ["json", /^(?:\{\s*["}]|\[\s*[{\]])/],
  ["pajek", /^\*\s*(?:vertices|network)\b/i],
  ["dot", /^(?:strict\s+)?(?:di)?graph\b\s*(?:"[^"]*"\s*|[^\s{["]+\s*)?\{/i],
  ["gml", /^(?:\w+\s+(?:"[^"]*"|[\d.]+)\s+){0,10}graph\s*\[/i],
  ["dl", /^dl[\s,]+(?:n[rcm]?\s*=|n[rcm]?\s+\d+[\s,]+\D|format\b)/i],
];

/** The format that a text shows by how it starts. Every kind of JSON counts as `json`. */
export function typeOfSignature(text: string): ReadableFileType | undefined {
  if (/^\s*%%?MatrixMarket/i.test(text)) return "mtx";
  const comment = /\s+|(?:[#%]|\/\/).*|\/\*[^]*?\*\/|<\?[^>]*>|<!--[^]*?-->/y;
  let start = 0;
  while (comment.test(text)) start = comment.lastIndex;
  const head = text.slice(start, start + HEAD_LENGTH);
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}

/** SIF has a word between its names; an edge list has lines that are alike. */
export function typeOfLines(text: string): "sif" | "edgelist" | undefined {
  const lines = text
    .slice(0, HEAD_LENGTH)
    .split("\n")
    .filter((line) => /^\s*[^\s#%]/.test(line));
  if (text.length > HEAD_LENGTH) lines.pop();
  const rows = lines
    .map((line) => line.trim().split(line.includes("\t") ? /\t+/ : /\s+/))
    .filter((words) => words.length > 1);
  if (lines.length === 0 || /^\s*[<{[]/.test(lines[0])) return undefined;
  if (lines.filter((line) => /[,;]/.test(line)).length >= 0.9 * lines.length) return "edgelist";
  const isWord = (word: string | undefined): boolean =>
    word !== undefined && parseNumber(word) === undefined;
  const relations = new Set(rows.map((words) => words[1]));
  const isSif = rows.every(
    (words) => words.length > 2 && isWord(words[1]) && isWord(words[0]) === isWord(words[2]),
  );
  if (rows.length > 0 && isSif && relations.size <= Math.max(2, rows.length / 2)) return "sif";
  return rows.length > 0 && rows.every((words) => words.length === rows[0].length)
    ? "edgelist"
    : undefined;
}

export function typeOfJson(json: unknown): "json" | "graphology" | "cytoscape" {
  if (isSavedGraph(json)) return "json";
  if (!isObject(json) || "elements" in json) return "cytoscape";
  const [first] = Array.isArray(json.nodes) ? (json.nodes as unknown[]) : [];
  return isObject(first) && isObject(first.data) && !("id" in first) ? "cytoscape" : "graphology";
}
