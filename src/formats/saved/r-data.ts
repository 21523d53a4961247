// R's serialization in XDR, versions 2 and 3 ("R Internals", section 1.8), as far as data goes.
import { GraphError } from "../../support/errors.js";
import { checkLimit, MAX_EDGES } from "../../support/limits.js";
import { range } from "../../support/lists.js";
import { checkNesting } from "../text/file-errors.js";

/** Every R value is a vector. `NULL` is an empty one, and a symbol holds its name. */
export class RValue {
  readonly items: readonly unknown[];
  readonly attributes: ReadonlyMap<string, RValue>;

  constructor(items: readonly unknown[], attributes: ReadonlyMap<string, RValue> = new Map()) {
    this.items = items;
    this.attributes = attributes;
  }

  attribute(name: string): readonly unknown[] {
    return this.attributes.get(name)?.items ?? [];
  }

  /** The elements of a list, by name. */
  fields(): Map<string, RValue> {
    const names = this.attribute("names").map(String);
    const named = this.items.map(
      (item, at) => [names[at] || String(at + 1), asValue(item)] as const,
    );
    return new Map(named);
  }

  field(name: string): RValue {
    return this.fields().get(name) ?? NULL;
  }
}

const NULL = new RValue([]);
const asValue = (item: unknown): RValue => (item instanceof RValue ? item : new RValue([item]));

// prettier-ignore
enum Type {
  Symbol = 1, Pairs = 2, Call = 6, Text = 9, Logical = 10, Integer = 13, Real = 14, Texts = 16,
  List = 19, Pointer = 22, Compact = 238, EmptyEnvironment = 242, GlobalEnvironment = 253,
  Null = 254, Reference = 255,
}

const HAS_ATTRIBUTES = 1 << 9;
const HAS_TAG = 1 << 10;
const IS_LATIN1 = 1 << 14;
const MISSING_INTEGER = -(2 ** 31);
/** The low word of the NaN that R takes for NA. */
const MISSING_REAL = 1954;

export function readRData(bytes: Uint8Array): RValue {
  return new XdrReader(bytes).readFile();
}

class XdrReader {
  readonly #view: DataView;
  readonly #references: RValue[] = [];
  #offset = 0;
  #unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  readFile(): RValue {
    this.#take("X\n".length);
    const version = this.#integer();
    if (version !== 2 && version !== 3) throw this.#fault(`has the unknown version ${version}`);
    this.#take(8);
    if (version === 3) this.#take(this.#integer());
    return this.#value(0);
  }

  #fault(found: string): GraphError {
    const wayOut = "Save the graph again in R, or export its tables as CSV.";
    return new GraphError("malformedFile", `byte ${this.#offset}: the R data ${found}. ${wayOut}`);
  }

  #take(length: number): number {
    if (length < 0 || this.#offset + length > this.#view.byteLength) {
      throw this.#fault("ends too soon");
    }
    return (this.#offset += length) - length;
  }

  #integer(): number {
    return this.#view.getInt32(this.#take(4));
  }

  #value(depth: number, flags: number = this.#integer()): RValue {
    checkNesting(depth);
    const type: Type = flags & 0xff;
    if (type === Type.Null || type === Type.GlobalEnvironment || type === Type.EmptyEnvironment) {
      return NULL;
    }
    if (type === Type.Reference) {
      return this.#references[(flags >>> 8 || this.#integer()) - 1] ?? NULL;
    }
    if (type === Type.Symbol) return this.#remembered(new RValue([this.#text()]));
    if (type === Type.Pairs || type === Type.Call) return this.#pairs(depth + 1, flags);
    if (type === Type.Compact) return this.#compact(depth + 1);
    const items = this.#items(type, depth + 1);
    return new RValue(items, flags & HAS_ATTRIBUTES ? this.#value(depth + 1).fields() : undefined);
  }

  #remembered(value: RValue): RValue {
    this.#references.push(value);
    return value;
  }

  #items(type: Type, depth: number): unknown[] {
    const integer = (): number | undefined => {
      const value = this.#integer();
      return value === MISSING_INTEGER ? undefined : value;
    };
    if (type === Type.Integer) return this.#vector(integer);
    if (type === Type.Logical) {
      return this.#vector(integer).map((value) => (value === undefined ? value : value !== 0));
    }
    if (type === Type.Real) return this.#vector(() => this.#real());
    if (type === Type.Texts) return this.#vector(() => this.#text());
    if (type === Type.List) return this.#vector(() => this.#value(depth));
    if (type !== Type.Pointer) {
      throw this.#fault(`holds an object of type ${type}, which is not data`);
    }
    this.#remembered(NULL);
    return [this.#value(depth), this.#value(depth)];
  }

  #vector<Item>(read: () => Item): Item[] {
    const length = this.#integer();
    if (length < 0 || 4 * length > this.#view.byteLength - this.#offset) {
      throw this.#fault("ends too soon");
    }
    return Array.from({ length }, read);
  }

  #real(): number | undefined {
    const at = this.#take(8);
    const value = this.#view.getFloat64(at);
    return Number.isNaN(value) && this.#view.getUint32(at + 4) === MISSING_REAL ? undefined : value;
  }

  #text(): string | undefined {
    const flags = this.#integer();
    const length = this.#integer();
    if (length === -1) return undefined;
    const bytes = new Uint8Array(
      this.#view.buffer,
      this.#view.byteOffset + this.#take(length),
      length,
    );
    return (flags & IS_LATIN1 ? new TextDecoder("latin1") : UTF8).decode(bytes);
  }

  /** A chain of cells, read as a list with names. Its last link may be any value. */
  #pairs(depth: number, first: number): RValue {
    const [names, items]: unknown[][] = [[], []];
    let flags = first;
    for (; [Type.Pairs, Type.Call].includes(flags & 0xff); flags = this.#integer()) {
      if (flags & HAS_ATTRIBUTES) this.#value(depth);
      names.push(flags & HAS_TAG ? this.#value(depth).items[0] : "");
      items.push(this.#value(depth));
    }
    const last = this.#value(depth, flags);
    return new RValue(
      last === NULL ? items : [...items, last],
      new Map([["names", new RValue(names)]]),
    );
  }

  /** ALTREP: a sequence, numbers that stand for their text, or a wrapped vector. */
  #compact(depth: number): RValue {
    const kind = String(asValue(this.#value(depth).items[0]).items[0]);
    const state = this.#value(depth);
    const attributes = this.#value(depth).fields();
    if (kind.startsWith("compact_")) {
      const [length, start, step] = state.items.map(Number);
      if (!(Number.isInteger(length) && length >= 0)) throw this.#fault("has a broken sequence");
      checkLimit((this.#unpacked += length), 4 * MAX_EDGES, "value", "Save a smaller graph.");
      return new RValue(
        range(length).map((at) => start + at * step),
        attributes,
      );
    }
    const { items } = asValue(state.items[0]);
    if (kind.startsWith("wrap_")) return new RValue(items, attributes);
    if (kind !== "deferred_string") {
      throw this.#fault(`holds a vector of the unknown class ${kind}`);
    }
    return new RValue(
      items.map((item) => (typeof item === "number" ? String(item) : undefined)),
      attributes,
    );
  }
}

const UTF8 = new TextDecoder();
