import { writeWholeNow } from "../../platform/files.js";
import type { GraphRecord } from "../../record/record.js";
import { checked, optional, type Reader } from "../../support/options.js";
import { writeSavedGraph } from "./saved-graph.js";

const uniqueSuffix = (): string => crypto.randomUUID().slice(0, 8);

const folderOrFlag = optional(
  checked<string | boolean>(
    "true, false or the path of a folder",
    (value) => typeof value === "boolean" || (typeof value === "string" && value !== ""),
  ),
);

/** Reads the `writeBackups` option as the folder to save to, if any. */
export const writeBackups: Reader<string | undefined> = (value, name) => {
  const given = folderOrFlag(value, name);
  return given === true ? `backup_graph_${uniqueSuffix()}` : given || undefined;
};

/** Saves a step. Chains that branch from one graph share step numbers, so each file has a mark. */
export function writeBackup(record: GraphRecord, folder: string): void {
  const { version, verb } = record.log;
  const name = [String(version).padStart(6, "0"), verb.replace(/\W/g, ""), uniqueSuffix()].join(
    "_",
  );
  writeWholeNow(`${folder}/${name}.json`, writeSavedGraph(record));
}
