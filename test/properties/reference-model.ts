// The plainest graph that could work: arrays of rows, copied whole at every step.
import type { Graph } from "graphverbs";

type Row = { id: number; value?: number; label?: string };
type EdgeRow = Row & { from: number; to: number };

export interface Model {
  nodes: Row[];
  edges: EdgeRow[];
  nextNode: number;
  nextEdge: number;
  selected: number[];
}

/** Makes the same change to a graph and, in place, to its model. `a` and `b` choose where. */
type Step = (graph: Graph, model: Model, a: number, b: number) => Graph;

const pick = (rows: Row[], choice: number) => rows[choice % rows.length].id;
const addNode = (model: Model, row: Omit<Row, "id">) =>
  model.nodes.push({ id: model.nextNode++, ...row });
const addEdge = (model: Model, from: number, to: number, value?: number) =>
  model.edges.push({ id: model.nextEdge++, from, to, value });

function keepNodes(model: Model, isKept: (id: number) => boolean) {
  model.nodes = model.nodes.filter((node) => isKept(node.id));
  model.edges = model.edges.filter((edge) => isKept(edge.from) && isKept(edge.to));
  model.selected = model.selected.filter(isKept);
}

export const STEPS_ON_ANY_GRAPH: Record<string, Step> = {
  addNode(graph, model, a) {
    addNode(model, { label: `n${a % 20}`, value: a });
    return graph.addNode({ label: `n${a % 20}`, nodeData: { value: a } });
  },
  // Long enough to fill several chunks of a column.
  addPath(graph, model, a) {
    const count = 1 + (a % 150);
    for (let at = 0; at < count; at++) {
      addNode(model, {});
      if (at > 0) addEdge(model, model.nextNode - 2, model.nextNode - 1);
    }
    return graph.addPath(count, { label: false });
  },
  selectEvery(graph, model, a) {
    const isChosen = (node: Row) => node.id % (1 + (a % 4)) === 0;
    model.selected = [
      ...new Set([...model.selected, ...model.nodes.filter(isChosen).map((node) => node.id)]),
    ];
    return graph.selectNodes(isChosen);
  },
  travOut(graph, model) {
    const reached = model.selected.flatMap((id) => model.edges.filter((edge) => edge.from === id));
    model.selected = [...new Set(reached.map((edge) => edge.to))];
    return graph.travOut();
  },
  setNodeAttrsWs(graph, model, a) {
    for (const node of model.nodes) if (model.selected.includes(node.id)) node.value = a;
    return graph.setNodeAttrsWs("value", a);
  },
  deleteNodesWs(graph, model) {
    const doomed = new Set(model.selected);
    keepNodes(model, (id) => !doomed.has(id));
    return graph.deleteNodesWs();
  },
  transformToSubgraphWs(graph, model) {
    const kept = new Set(model.selected);
    keepNodes(model, (id) => kept.has(id));
    return graph.transformToSubgraphWs();
  },
  revEdgeDir(graph, model) {
    model.edges = model.edges.map((edge) => ({ ...edge, from: edge.to, to: edge.from }));
    return graph.revEdgeDir();
  },
};

export const STEPS_ON_NODES: Record<string, Step> = {
  addEdge(graph, model, a, b) {
    const [from, to] = [pick(model.nodes, a), pick(model.nodes, b)];
    addEdge(model, from, to, a);
    return graph.addEdge(from, to, { edgeData: { value: a } });
  },
  deleteNode(graph, model, a) {
    const doomed = pick(model.nodes, a);
    keepNodes(model, (id) => id !== doomed);
    return graph.deleteNode(doomed);
  },
  relabel(graph, model, a, b) {
    model.nodes[a % model.nodes.length].label = `n${b % 20}`;
    return graph.setNodeAttrs("label", `n${b % 20}`, { nodes: pick(model.nodes, a) });
  },
  deleteEdge(graph, model, a) {
    if (model.edges.length === 0) return graph;
    return graph.deleteEdge({ id: model.edges.splice(a % model.edges.length, 1)[0].id });
  },
};
