import { nextRecord } from "../../src/record/commit.js";
import type { Changes, GraphRecord } from "../../src/record/record.js";
import { supplied } from "../../src/support/full-entry.js";
import { counted } from "../../src/support/messages.js";
import { invalid } from "../../src/support/options.js";
import { Graph, recordIn } from "./graph.js";

export const backups = supplied<(record: GraphRecord, folder: string) => void>("writeBackups");

export function recordOf(graph: Graph): GraphRecord {
  return recordIn(graph);
}

/** Reads an argument that must be a graph. */
export function readGraph(value: unknown, name: string): GraphRecord {
  if (value instanceof Graph) return recordIn(value);
  throw invalid(name, "a graph", value);
}

/** The graph after a verb. `Next` comes from the verb's signature, which says how types change. */
export function commit<Next = Graph>(graph: Graph, verb: string, changes: Changes): Next {
  return graphOf(nextRecord(recordIn(graph), verb, changes));
}

/**
 * The graph of a new record. This is where a step is reported or saved, if the graph asks for that.
 */
export function graphOf<Next = Graph>(record: GraphRecord): Next {
  if (record.info.displayMsgs) console.info(describeStep(record));
  if (record.info.backupFolder) backups.call(record, record.info.backupFolder);
  return new Graph(record) as Next;
}

function describeStep({ log, selection }: GraphRecord): string {
  const size = `${counted(log.nodeCount, "node")}, ${counted(log.edgeCount, "edge")}`;
  const selected = selection ? `; ${counted(selection.ids.length, selection.kind)} selected` : "";
  return `${log.verb}: ${size}${selected}`;
}
