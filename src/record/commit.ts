import { Immer } from "immer";
import { LogEntry } from "./log.js";
import { type Changes, type GraphInfo, type GraphRecord, tableOf } from "./record.js";

// Records never reach users, and freezing one costs more than the rest of a verb.
const { produce } = new Immer({ autoFreeze: false });

/** The one way to make the next record: apply the changes, log the verb, and run the actions. */
export function nextRecord(record: GraphRecord, verb: string, changes: Changes): GraphRecord {
  const { nodes = record.nodes, edges = record.edges, directed = record.directed } = changes;
  const log = withinLimit(new LogEntry(record.log, verb, nodes.size, edges.size), record.info);
  const next = withLiveSelection(apply(record, changes, log), record);
  const isChanged =
    nodes !== record.nodes || edges !== record.edges || directed !== record.directed;
  return isChanged ? runActions(next) : next;
}

/** The log is cut only once in every `maxLogSteps` steps, so that a step costs O(1) on average. */
function withinLimit(log: LogEntry, { maxLogSteps }: GraphInfo): LogEntry {
  return maxLogSteps && log.version % maxLogSteps === 0 ? log.shortened(maxLogSteps) : log;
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
  const { kind } = record.selection;
  const { rows } = tableOf(record, kind);
  if (rows.keepsAllOf(tableOf(before, kind).rows)) return record;
  return apply(record, { selection: record.selection.within(rows) }, record.log);
}
