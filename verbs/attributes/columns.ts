import { listOf } from "../../src/support/options.js";
import type { Graph } from "../graph/graph.js";
import type {
  ColumnsOf,
  EdgeAttr,
  EdgesOf,
  NodeAttr,
  NodesOf,
  Reshaped,
  Rewritten,
  Without,
} from "../graph/types.js";
import { attrName, copying, dropping, edit, recoding, renaming } from "./edits.js";

export interface RecodeOptions<Otherwise = unknown> {
  /** The value for rows that match no code. Without it they keep their own. */
  otherwise?: Otherwise;
}

type Recoded<To extends string, Old, Codes, Otherwise> = ColumnsOf<
  Record<To, Codes[keyof Codes] | ([Otherwise] extends [never] ? Old : Otherwise)>
>;

/**
 * Copies a node attribute to another name.
 * @example graph.copyNodeAttrs("age", "xlabel")
 */
export function copyNodeAttrs<G extends Graph, From extends NodeAttr<G>, To extends string>(
  this: G,
  nodeAttrFrom: From,
  nodeAttrTo: To,
): Rewritten<G, Record<To, NodesOf<G>[From]>> {
  return edit(this, "copyNodeAttrs", "node", copying(nodeAttrFrom, nodeAttrTo));
}

/**
 * Copies an edge attribute to another name.
 * @example graph.copyEdgeAttrs("hours", "xlabel")
 */
export function copyEdgeAttrs<G extends Graph, From extends EdgeAttr<G>, To extends string>(
  this: G,
  edgeAttrFrom: From,
  edgeAttrTo: To,
): Rewritten<G, {}, Record<To, EdgesOf<G>[From]>> {
  return edit(this, "copyEdgeAttrs", "edge", copying(edgeAttrFrom, edgeAttrTo));
}

/**
 * Gives a node attribute a name that is not taken.
 * @example graph.renameNodeAttrs("age", "years")
 */
export function renameNodeAttrs<G extends Graph, From extends NodeAttr<G>, To extends string>(
  this: G,
  nodeAttrFrom: From,
  nodeAttrTo: To,
): Reshaped<G, Without<NodesOf<G>, From> & Record<To, NodesOf<G>[From]>> {
  return edit(this, "renameNodeAttrs", "node", renaming(nodeAttrFrom, nodeAttrTo));
}

/**
 * Gives an edge attribute a name that is not taken.
 * @example graph.renameEdgeAttrs("hours", "weight")
 */
export function renameEdgeAttrs<G extends Graph, From extends EdgeAttr<G>, To extends string>(
  this: G,
  edgeAttrFrom: From,
  edgeAttrTo: To,
): Reshaped<G, NodesOf<G>, Without<EdgesOf<G>, From> & Record<To, EdgesOf<G>[From]>> {
  return edit(this, "renameEdgeAttrs", "edge", renaming(edgeAttrFrom, edgeAttrTo));
}

/**
 * Removes one node attribute, or several.
 * @example graph.dropNodeAttrs("age")
 */
export function dropNodeAttrs<G extends Graph, Name extends NodeAttr<G>>(
  this: G,
  nodeAttr: Name | readonly Name[],
): Reshaped<G, Without<NodesOf<G>, Name>> {
  return edit(this, "dropNodeAttrs", "node", dropping(listOf(attrName)(nodeAttr, "nodeAttr")));
}

/**
 * Removes one edge attribute, or several.
 * @example graph.dropEdgeAttrs("hours")
 */
export function dropEdgeAttrs<G extends Graph, Name extends EdgeAttr<G>>(
  this: G,
  edgeAttr: Name | readonly Name[],
): Reshaped<G, NodesOf<G>, Without<EdgesOf<G>, Name>> {
  return edit(this, "dropEdgeAttrs", "edge", dropping(listOf(attrName)(edgeAttr, "edgeAttr")));
}

/**
 * Replaces values of a node attribute by `{ old: new }`, in place or into `nodeAttrTo`.
 * @example
 * graph.recodeNodeAttrs("team", { red: "tomato" }, { otherwise: "gray", nodeAttrTo: "color" })
 */
export function recodeNodeAttrs<
  G extends Graph,
  From extends NodeAttr<G>,
  Codes extends object,
  To extends string = From,
  Otherwise = never,
>(
  this: G,
  nodeAttrFrom: From,
  codes: Codes,
  options?: RecodeOptions<Otherwise> & { nodeAttrTo?: To },
): Rewritten<G, Recoded<To, NodesOf<G>[From], Codes, Otherwise>> {
  return edit(this, "recodeNodeAttrs", "node", recoding(nodeAttrFrom, codes, options));
}

/**
 * Replaces values of an edge attribute by `{ old: new }`, in place or into `edgeAttrTo`.
 * @example
 * graph.recodeEdgeAttrs("rel", { advises: "teal" }, { otherwise: "gray", edgeAttrTo: "color" })
 */
export function recodeEdgeAttrs<
  G extends Graph,
  From extends EdgeAttr<G>,
  Codes extends object,
  To extends string = From,
  Otherwise = never,
>(
  this: G,
  edgeAttrFrom: From,
  codes: Codes,
  options?: RecodeOptions<Otherwise> & { edgeAttrTo?: To },
): Rewritten<G, {}, Recoded<To, EdgesOf<G>[From], Codes, Otherwise>> {
  return edit(this, "recodeEdgeAttrs", "edge", recoding(edgeAttrFrom, codes, options));
}
