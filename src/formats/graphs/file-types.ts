// Which format a file is in.
import { extensionOf } from "../paths.js";
import { isSavedGraph } from "../saved/read.js";
import { isObject } from "../text/json.js";

const WRITTEN_AND_READ = [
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
export const READABLE_TYPES = [...WRITTEN_AND_READ, "matrix", "adjlist", "lgl"] as const;
export const GRAPH_FILE_TYPES = [...WRITTEN_AND_READ, "mermaid"] as const;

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

// prettier-ignore
const READ_ONLY_EXTENSIONS = new Map<string, ReadableFileType>([
  ["csv", "edgelist"], ["tsv", "edgelist"], ["adjlist", "adjlist"], ["lgl", "lgl"],
]);

/** The format that the name of a file to be read suggests. */
export function hintOfExtension(path: string): ReadableFileType | undefined {
  const written = typeOfExtension(path);
  return written === "mermaid"
    ? undefined
    : (written ?? READ_ONLY_EXTENSIONS.get(extensionOf(path)));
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

export function typeOfJson(json: unknown): "json" | "graphology" | "cytoscape" {
  if (isSavedGraph(json)) return "json";
  if (!isObject(json) || "elements" in json) return "cytoscape";
  const [first] = Array.isArray(json.nodes) ? (json.nodes as unknown[]) : [];
  return isObject(first) && isObject(first.data) && !("id" in first) ? "cytoscape" : "graphology";
}
