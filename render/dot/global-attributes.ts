import { HTML_LABEL } from "../../src/formats/dot/graphviz-names.js";
import type { AttrType, GlobalAttr } from "../../src/record/record.js";
import { Html } from "../../src/support/html.js";
import type { DotAttrs, DotValue } from "./syntax.js";
import { dotValue } from "./values.js";

/** A graph's global attributes, and the changes that a drawing makes to those of its theme. */
export class GlobalAttributes {
  readonly defaults: Record<AttrType, DotAttrs> = {
    graph: new Map(),
    node: new Map(),
    edge: new Map(),
  };
  /** The attributes of each cluster, by path. */
  readonly clusters: Map<string, DotAttrs> = new Map();
  readonly #presets = new Set<string>();
  readonly #choices = new Set<string>();

  constructor(attrs: readonly GlobalAttr[]) {
    for (const { attr, value, attrType, preset } of attrs) {
      const slash = attrType === "graph" ? attr.lastIndexOf("/") : -1;
      const target = slash < 0 ? this.defaults[attrType] : this.#cluster(attr.slice(0, slash));
      const name = attr.slice(slash + 1);
      if (name === HTML_LABEL) target.set("label", dotValue("label", new Html(value), true));
      else target.set(dotValue("", name, true) as string, dotValue(name, value, true));
      (preset ? this.#presets : this.#choices).add(`${attrType} ${attr}`);
    }
    // The text is always UTF-8.
    this.defaults.graph.delete("charset");
  }

  get hasTheme(): boolean {
    return this.#presets.size > 0;
  }

  /** The colour of the paper. */
  get background(): string {
    const color = this.get("graph", "bgcolor");
    return typeof color === "string" ? color : "white";
  }

  get(type: AttrType, name: string): DotValue | undefined {
    return this.defaults[type].get(name);
  }

  isFromTheme(type: AttrType, name: string): boolean {
    return this.#presets.has(`${type} ${name}`) && !this.isFromUser(type, name);
  }

  isFromUser(type: AttrType, name: string): boolean {
    return this.#choices.has(`${type} ${name}`);
  }

  /** Sets each attribute that the user has not. */
  setDefaults(type: AttrType, values: Record<string, DotValue>): void {
    for (const [name, value] of Object.entries(values)) {
      if (!this.isFromUser(type, name)) this.defaults[type].set(name, value);
    }
  }

  /** Sets each attribute that is still the theme's. */
  replaceTheme(type: AttrType, values: Record<string, DotValue>): void {
    for (const [name, value] of Object.entries(values)) {
      if (this.isFromTheme(type, name)) this.defaults[type].set(name, value);
    }
  }

  #cluster(path: string): DotAttrs {
    if (!this.clusters.has(path)) this.clusters.set(path, new Map());
    return this.clusters.get(path)!;
  }
}
