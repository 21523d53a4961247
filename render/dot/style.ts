import type { GlobalAttributes } from "./global-attributes.js";
import type { DotAttrs, DotValue } from "./syntax.js";

/** The attributes of one node or edge: its own, over the graph's defaults. */
export class Style {
  readonly own: DotAttrs;
  /** Whether the user gave a width or a height, whatever has been set since. */
  readonly isSizedByUser: boolean;
  readonly #type: "node" | "edge";
  readonly #globals: GlobalAttributes;

  constructor(type: "node" | "edge", own: DotAttrs, globals: GlobalAttributes) {
    this.own = own;
    this.#type = type;
    this.#globals = globals;
    this.isSizedByUser = this.isFromUser("width") || this.isFromUser("height");
  }

  get(name: string): DotValue | undefined {
    return this.own.get(name) ?? this.#globals.get(this.#type, name);
  }

  /** The value if it is text, and otherwise empty. */
  text(name: string): string {
    const value = this.get(name);
    return typeof value === "string" ? value : "";
  }

  number(name: string, fallback: number): number {
    return Number(this.get(name)) || fallback;
  }

  isFromTheme(name: string): boolean {
    return !this.own.has(name) && this.#globals.isFromTheme(this.#type, name);
  }

  isFromUser(name: string): boolean {
    return this.own.has(name) || this.#globals.isFromUser(this.#type, name);
  }

  /** Sets an attribute, unless the user has. */
  setDefault(name: string, value: DotValue): void {
    if (!this.isFromUser(name)) this.own.set(name, value);
  }
}
