// The words of the DOT language. ts-graphviz's parser refuses some valid DOT, and misreads some.
import { show } from "../../support/messages.js";
import { lineAt, malformed } from "../text/file-errors.js";

export interface DotToken {
  /** A `word` is a name or a number without quotes, and a `mark` is punctuation. */
  readonly kind: "word" | "string" | "html" | "mark" | "end";
  /** Of a string: what stands between its quotes, with its escapes. */
  readonly text: string;
}

const GAP = /[ \t\n\f\v]+|\/\/.*|(?<=^|\s)#.*|\/\*[^]*?\*\//y;
const PLAIN =
  /(->|--|[{}[\]=;,:+])|[A-Za-z_\x80-\uFFFF][\w\x80-\uFFFF]*|-?(?:\.\d+|\d+(?:\.\d*)?)/y;

export class DotScanner {
  /** The token that comes next. */
  token: DotToken = { kind: "end", text: "" };
  readonly #text: string;
  #start = 0;
  #offset = 0;

  constructor(text: string) {
    this.#text = text;
    this.advance();
  }

  readonly line = (): number =>
    lineAt(this.#text, Math.min(this.#start, this.#text.trimEnd().length));

  /** Gives the next token, and moves past it. */
  advance(): DotToken {
    const passed = this.token;
    for (GAP.lastIndex = this.#offset; GAP.test(this.#text);) this.#offset = GAP.lastIndex;
    this.#start = this.#offset;
    this.token = this.#read();
    return passed;
  }

  /** Whether a mark or a keyword comes next. */
  isAt(text: string): boolean {
    const { kind, text: own } = this.token;
    return kind === "mark"
      ? own === text
      : kind === "word" && own.length === text.length && own.toLowerCase() === text;
  }

  /** Moves past a mark or a keyword, if it comes next. */
  accept(text: string): boolean {
    return this.isAt(text) && this.advance() !== undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(text);
  }

  /** A name or a value. Strings may be joined with `+`. */
  id(): DotToken {
    if (this.token.kind === "mark" || this.token.kind === "end") throw this.unexpected("a name");
    let token = this.advance();
    while (token.kind === "string" && this.accept("+")) {
      if (this.token.kind !== "string") throw this.unexpected("a quoted string");
      token = { kind: "string", text: token.text + this.advance().text };
    }
    return token;
  }

  unexpected(wanted: string): Error {
    const found = this.token.kind === "end" ? "the file ends" : `${show(this.token.text)} stands`;
    return malformed(this.line(), `${found} where ${wanted} should be`);
  }

  #read(): DotToken {
    const first = this.#text[this.#offset];
    if (first === undefined) return { kind: "end", text: "" };
    if (first === '"') return this.#string();
    if (first === "<") return this.#html();
    PLAIN.lastIndex = this.#offset;
    const found = PLAIN.exec(this.#text);
    if (!found) throw malformed(this.line(), `${show(first)} cannot stand outside quotes`);
    this.#offset = PLAIN.lastIndex;
    return { kind: found[1] ? "mark" : "word", text: found[0] };
  }

  #string(): DotToken {
    for (let at = this.#start + 1; at < this.#text.length; at++) {
      if (this.#text[at] === "\\") {
        at++;
      } else if (this.#text[at] === '"') {
        const inside = this.#inside(at).replace(/\\[^]/g, (pair) => (pair === "\\\n" ? "" : pair));
        return { kind: "string", text: inside };
      }
    }
    throw malformed(this.line(), "a string is never closed", 'Add the missing ".');
  }

  #html(): DotToken {
    for (let at = this.#start, depth = 0; at < this.#text.length; at++) {
      if (this.#text[at] === "<") {
        depth++;
      } else if (this.#text[at] === ">" && --depth === 0) {
        return { kind: "html", text: this.#inside(at) };
      }
    }
    throw malformed(this.line(), "an HTML label is never closed", "Add the missing >.");
  }

  #inside(end: number): string {
    this.#offset = end + 1;
    return this.#text.slice(this.#start + 1, end);
  }
}
