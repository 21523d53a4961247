import {
  type GraphObjects,
  OBJECT_FORMS,
  type ObjectForm,
  objectOf,
} from "../../src/formats/json/objects.js";
import {
  type SavedGraph,
  savedGraphOf,
  warnOfActions,
} from "../../src/formats/saved/saved-graph.js";
import { oneOf } from "../../src/support/options.js";
import { recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";
import type { EdgesOf, NodesOf, Without } from "../graph/types.js";

/**
 * The graph in the save format, as an object, so that `JSON.stringify` loses nothing. `parseGraph`
 * takes it back, as it is or as text.
 * @example parseGraph(JSON.stringify(graph)).equals(graph)
 */
export function toJSON(this: Graph): SavedGraph {
  const record = recordOf(this);
  warnOfActions(record);
  return savedGraphOf(record);
}

/**
 * The graph as plain objects for D3, graphology, Cytoscape.js or vis-network, which may change
 * them. `parseGraph` takes them back, with their IDs and with what the library has added.
 * @example graph.toObject("d3").links
 */
export function toObject<G extends Graph, Form extends ObjectForm>(
  this: G,
  form: Form,
): GraphObjects<
  Partial<Without<NodesOf<G>, "id">>,
  Partial<Without<EdgesOf<G>, "id" | "from" | "to">>
>[Form] {
  return objectOf(recordOf(this), oneOf(OBJECT_FORMS)(form, "form")) as never;
}
