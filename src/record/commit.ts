import { Immer } from "immer";
import { LogEntry } from "./log.js";
import { type Changes, type GraphRecord, Selection, tableOf } from "./record.js";

// Records never reach users, and freezing one costs more than the rest of a verb.
const { produce } = new Immer({ autoFreeze: false });

/** The one way to make the next record: apply the changes, log the verb, and run the actions. */
export function nextRecord(record: GraphRecord, verb: string, changes: Changes): GraphRecord {
  const { nodes = record.nodes, edges = record.edges, directed = record.directed } = changes;
  const log = new LogEntry(record.log, verb, nodes.size, edges.size);
  const next = withLiveSelection(apply(record, changes, log), record);
  const isChanged =
    nodes !== record.nodes || edges !== record.edges || directed !== record.directed;
  return isChanged ? runActions(next) : next;
}

/** The steps of an action stay out of the log, set off no actions, and leave the selection be. */
export function runActions(record: GraphRecord): GraphRecord {
  const { actions, selection, info, log } = record;
  if (actions.length === 0) return record;
  const quiet = { ...info, displayMsgs: false, backupFolder: undefined };
  const start = apply(record, { actions: [], info: quiet }, log);
  const end = actions.reduce((current, action) => action.run(current), start);
  return withLiveSelection(apply(end, { actions, selection, info }, log), record);
}

function apply(record: GraphRecord, changes: Changes, log: LogEntry): GraphRecord {
  return produce(record, (draft) => {
    Object.assign(draft, changes);
    draft.log = log;
  });
}

function withLiveSelection(record: GraphRecord, before: GraphRecord): GraphRecord {
  if (record.selection === undefined) return record;
  const { kind, ids } = record.selection;
  const { rows } = tableOf(record, kind);
  if (rows.keepsAllOf(tableOf(before, kind).rows)) return record;
  const live = ids.filter((id) => rows.slotOf(id) !== undefined);
  return apply(record, { selection: new Selection(kind, live) }, record.log);
}
