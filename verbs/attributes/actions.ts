import { nextRecord, runActions } from "../../src/record/commit.js";
import type { GraphAction } from "../../src/record/record.js";
import { GraphError } from "../../src/support/errors.js";
import { range } from "../../src/support/lists.js";
import { show } from "../../src/support/messages.js";
import { asList, callback, optional, readOptions, text } from "../../src/support/options.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { commit, graphOf, readGraph, recordOf } from "../graph/commit.js";
import type { Graph, TypesOf } from "../graph/graph.js";
import type { Grown } from "../graph/types.js";

/**
 * Runs a verb of your own in the chain.
 * @example graph.pipe((g, least) => g.selectNodes((node) => node.age >= least), 40).getSelection()
 */
export function pipe<G extends Graph, Args extends unknown[], Result>(
  this: G,
  verb: (graph: G, ...args: Args) => Result,
  ...args: Args
): Result {
  return callback<typeof verb>()(verb, "the verb")(this, ...args);
}

export interface AddGraphActionOptions {
  /** A name by which to delete the action. */
  actionName?: string;
}

/**
 * Adds a step that runs after every later verb that changes nodes or edges. Its own verbs stay
 * out of the log, and leave the selection as it is.
 * @example graph.addGraphAction((g) => g.setNodeAttrWFcn((h) => h.getDegreeTotal())).addNode()
 */
export function addGraphAction<G extends Graph, Next extends Graph>(
  this: G,
  action: (graph: G) => Next,
  options?: AddGraphActionOptions,
): Grown<G, TypesOf<Next>["nodes"], TypesOf<Next>["edges"]> {
  const { actions } = recordOf(this);
  const { actionName: name } = readOptions(options, { actionName: optional(text) });
  const step = callback<typeof action>()(action, "action");
  if (name !== undefined && actions.some((other) => other.name === name)) {
    throw new GraphError(
      "duplicateId",
      `there is an action ${show(name)} already. Choose another name.`,
    );
  }
  const run: GraphAction["run"] = (record) =>
    readGraph(step(graphOf(record)), "an action's result");
  return commit(this, "addGraphAction", {
    actions: [...actions, { name, source: String(step), run }],
  });
}

function actionsNamed(actions: readonly GraphAction[], given: unknown): GraphAction[] {
  return asList(given).map((key) => {
    const action =
      typeof key === "number" ? actions[key - 1] : actions.find(({ name }) => name === key);
    if (action) return action;
    throw new GraphError(
      "invalidArgument",
      `there is no action ${show(key)}. getGraphActions() lists them.`,
    );
  });
}

/**
 * Removes actions, by name or by place from 1.
 * @example graph.addGraphAction((g) => g, { actionName: "idle" }).deleteGraphActions("idle")
 */
export function deleteGraphActions<G extends Graph>(
  this: G,
  actions: number | string | readonly (number | string)[],
): G {
  const current = recordOf(this).actions;
  const deleted = actionsNamed(current, actions);
  return commit(this, "deleteGraphActions", {
    actions: current.filter((action) => !deleted.includes(action)),
  });
}

/**
 * Moves the actions at these places, counted from 1, to the front in this order.
 * @example graph.addGraphAction((g) => g).addGraphAction((g) => g).reorderGraphActions([2, 1])
 */
export function reorderGraphActions<G extends Graph>(
  this: G,
  indices: number | readonly number[],
): G {
  const current = recordOf(this).actions;
  const actions = [...new Set([...actionsNamed(current, indices), ...current])];
  return commit(this, "reorderGraphActions", { actions });
}

/**
 * Runs the actions now.
 * @example graph.addGraphAction((g) => g.setNodeAttrs("seen", true)).triggerGraphActions()
 */
export function triggerGraphActions<G extends Graph>(this: G): G {
  return graphOf(runActions(nextRecord(recordOf(this), "triggerGraphActions", {})));
}

/**
 * The actions, as `action_index`, `action_name` and the source text in `expression`.
 * @example graph.addGraphAction((g) => g, { actionName: "idle" }).getGraphActions()
 */
export function getGraphActions(
  this: Graph,
): DataFrame<{ action_index: number; action_name: string | undefined; expression: string }> {
  const { actions } = recordOf(this);
  return frameOf({
    action_index: range(actions.length, 1),
    action_name: actions.map((action) => action.name),
    expression: actions.map((action) => action.source),
  });
}
