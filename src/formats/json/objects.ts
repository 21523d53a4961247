// A graph as the plain objects that other libraries take. Notes beside the data say which fields
// are which columns, so that the graph comes back with its IDs however the lists were edited.
import type { GraphRecord } from "../../record/record.js";
import { Html } from "../../support/html.js";
import type { Table } from "../../table/table.js";
import { type Row, setField } from "../../table/values.js";
import { keysOfColumns } from "../graphs/fields.js";
import type { Notes, TableNotes } from "../graphs/notes.js";

/** The libraries whose objects `toObject` makes. */
export type ObjectForm = "d3" | "graphology" | "cytoscape" | "vis";

/** The objects of each library, for nodes with the attributes `N` and edges with `E`. */
export interface GraphObjects<N = Row, E = Row> {
  d3: {
    directed: boolean;
    graph: Row;
    nodes: ({ id: number; x?: number; y?: number } & N)[];
    links: ({ id: number; source: number; target: number } & E)[];
  };
  graphology: {
    options: { type: "directed" | "undirected"; multi: boolean; allowSelfLoops: boolean };
    attributes: Row;
    nodes: { key: string; attributes: N }[];
    edges: { key: string; source: string; target: string; attributes: E }[];
  };
  cytoscape: {
    directed: boolean;
    data: Row;
    elements: {
      nodes: { data: { id: string } & N; position?: { x: number; y: number } }[];
      edges: { data: { id: string; source: string; target: string } & E }[];
    };
  };
  vis: {
    directed: boolean;
    graph: Row;
    nodes: ({ id: number } & N)[];
    edges: ({ id: number; from: number; to: number; arrows?: string } & E)[];
  };
}

interface Parts {
  readonly directed: boolean;
  readonly about: Row;
  readonly nodes: { id: number; data: Row }[];
  readonly edges: { id: number; from: number; to: number; data: Row }[];
}

/** For nodes and for edges, the fields that mean something else to a library or to the reader. */
type Reserved = readonly [nodes: readonly string[], edges: readonly string[]];

const LINK_FIELDS = ["key", "attributes", "undirected", "source", "target"];
const RESERVED: Record<ObjectForm, Reserved> = {
  d3: [
    ["key", "attributes", "index", "vx", "vy"],
    [...LINK_FIELDS, "index"],
  ],
  graphology: [[], []],
  cytoscape: [
    ["source", "target"],
    ["source", "target"],
  ],
  vis: [
    ["key", "attributes"],
    [...LINK_FIELDS, "arrows"],
  ],
};

const MAKERS: { [Form in ObjectForm]: (parts: Parts) => GraphObjects[Form] } = {
  d3: ({ directed, about, nodes, edges }) => ({
    directed,
    graph: about,
    nodes: nodes.map(({ id, data }) => ({ id, ...data })),
    links: edges.map(({ id, from, to, data }) => ({ id, source: from, target: to, ...data })),
  }),
  graphology: ({ directed, about, nodes, edges }) => ({
    options: { type: directed ? "directed" : "undirected", multi: true, allowSelfLoops: true },
    attributes: about,
    nodes: nodes.map(({ id, data }) => ({ key: `${id}`, attributes: data })),
    edges: edges.map(({ id, from, to, data }) => ({
      key: `${id}`,
      source: `${from}`,
      target: `${to}`,
      attributes: data,
    })),
  }),
  cytoscape: ({ directed, about, nodes, edges }) => ({
    directed,
    data: about,
    elements: {
      nodes: nodes.map(cytoscapeNode),
      // Nodes and edges share one set of IDs there.
      edges: edges.map(({ id, from, to, data }) => ({
        data: { id: `e${id}`, source: `${from}`, target: `${to}`, ...data },
      })),
    },
  }),
  vis: ({ directed, about, nodes, edges }) => ({
    directed,
    graph: about,
    nodes: nodes.map(({ id, data }) => ({ id, ...data })),
    edges: edges.map(({ data, ...edge }) => ({
      ...edge,
      ...(directed && { arrows: "to" }),
      ...data,
    })),
  }),
};

export const OBJECT_FORMS = Object.keys(MAKERS) as ObjectForm[];

/** Cytoscape's y runs downward. */
function cytoscapeNode({
  id,
  data,
}: Parts["nodes"][0]): GraphObjects["cytoscape"]["elements"]["nodes"][0] {
  const { x, y, ...rest } = data;
  if (typeof x !== "number" || typeof y !== "number") return { data: { id: `${id}`, ...data } };
  return { data: { id: `${id}`, ...rest }, position: { x, y: 0 - y } };
}

export function objectOf(record: GraphRecord, form: ObjectForm): GraphObjects[ObjectForm] {
  const { directed, info } = record;
  const nodes = tableNotes(record.nodes, RESERVED[form][0]);
  const edges = tableNotes(record.edges, RESERVED[form][1]);
  const name = info.name === undefined ? {} : { name: info.name };
  const graphverbs: Notes = { directed, hasOwnIds: true, nodes, edges };
  const [from, to] = ["from", "to"].map((end) => record.edges.values(end) as number[]);
  return MAKERS[form]({
    directed,
    about: { ...name, graphverbs },
    nodes: rowsOf(record.nodes, nodes),
    edges: rowsOf(record.edges, edges).map(({ id, data }, at) => ({
      id,
      from: from[at],
      to: to[at],
      data,
    })),
  });
}

function tableNotes(table: Table, reserved: readonly string[]): TableNotes {
  const keys = keysOfColumns(table, (name) => (reserved.includes(name) ? `${name}_` : name));
  const fields = [...keys].map(([name, key]) => ({ name, key, type: "text" as const }));
  return { count: table.size, fields, drawn: [...reserved] };
}

function rowsOf(table: Table, { fields }: TableNotes): Parts["nodes"] {
  const rows = table.ids().map((id) => ({ id, data: {} }));
  for (const { name, key } of fields) {
    table.values(name).forEach((value, at) => {
      if (value === undefined) return;
      setField(rows[at].data, key, value instanceof Html ? value.markup : value);
    });
  }
  return rows;
}
