// The header of UCINET's DL: the keywords and labels between DL and DATA:.
import { show } from "../../support/messages.js";
import { malformed } from "../text/file-errors.js";
import { countIn, linesOf, unquoted } from "./words.js";

export type Axis = "row" | "column";

/** Each format by its abbreviation. */
const FORMATS = {
  fm: "fullmatrix",
  uh: "upperhalf",
  lh: "lowerhalf",
  el1: "edgelist1",
  el2: "edgelist2",
  nl1: "nodelist1",
  nl2: "nodelist2",
} as const;

export interface DlHeader {
  /** `n` nodes, or `nr` rows and `nc` columns; and `nm` matrices. */
  readonly counts: Map<string, number>;
  readonly labels: Record<Axis | "matrix", string[]>;
  /** The axes whose labels stand among the data. */
  readonly embedded: Set<Axis>;
  format: (typeof FORMATS)[keyof typeof FORMATS];
  hasDiagonal: boolean;
}

const TOKEN = new RegExp(
  [
    /\b(?<setting>n[rcm]?|format)(?:\s*(?<equals>=)\s*|\s+)(?<value>\w+)/,
    /\bdiagonal[\s=:]*(?<diagonal>present|absent)/,
    /\b(?:(?<axis>row|col|column|matrix|level)\s+)?labels\s*(?::?\s*(?<embedded>embedded)\s*:?|:)/,
    /(?<word>"[^"\n]*"|[^\s,]+)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gi",
);

export function readDlHeader(text: string): DlHeader {
  const reader = new HeaderReader();
  for (const line of linesOf(text.replace(/dl/i, ""))) {
    for (const token of line.text.matchAll(TOKEN)) reader.read(token.groups!, line.number);
  }
  return reader.header;
}

class HeaderReader {
  readonly header: DlHeader = {
    counts: new Map(),
    labels: { row: [], column: [], matrix: [] },
    embedded: new Set(),
    format: "fullmatrix",
    hasDiagonal: true,
  };
  /** The list that plain words go to, once a LABELS: has opened one. */
  #labels: string[] | undefined;

  read(token: Record<string, string>, line: number): void {
    const { setting, equals, value, diagonal, axis, embedded, word } = token;
    // Among labels, `n 3` is two labels.
    if (setting && !equals && this.#labels) this.#labels.push(setting, value);
    else if (setting) this.#set(setting.toLowerCase(), value, line);
    else if (diagonal) this.header.hasDiagonal = diagonal.toLowerCase() === "present";
    else if (word) this.#addLabel(word, line);
    else if (embedded) axesNamed(axis).forEach((own) => this.header.embedded.add(own));
    else this.#labels = this.header.labels[axesNamed(axis)[0] ?? "matrix"];
  }

  #set(name: string, value: string, line: number): void {
    if (name === "format") this.header.format = formatNamed(value, line);
    else this.header.counts.set(name, countIn(value, line));
  }

  #addLabel(word: string, line: number): void {
    if (!this.#labels) throw malformed(line, `${show(word)} is no keyword of DL`);
    this.#labels.push(unquoted(word));
  }
}

/** LABELS without a word before it means both axes. */
function axesNamed(word: string = ""): Axis[] {
  return (["row", "column"] as const).filter((axis) => axis.startsWith(word.toLowerCase()));
}

function formatNamed(word: string, line: number): DlHeader["format"] {
  const entry = Object.entries(FORMATS).find((names) => names.includes(word.toLowerCase()));
  if (entry) return entry[1];
  const wayOut = `Use one of ${Object.values(FORMATS).join(", ")}.`;
  throw malformed(line, `the format ${show(word)} is not known`, wayOut);
}
