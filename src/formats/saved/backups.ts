import type { GraphRecord } from "../../record/record.js";
import { checked, optional, type Reader } from "../../support/options.js";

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

/** Chains that branch from one graph share step numbers, so each file has a mark. */
export function backupPath(record: GraphRecord, folder: string): string {
  const { version, verb } = record.log;
  const name = [String(version).padStart(6, "0"), verb.replace(/\W/g, ""), uniqueSuffix()].join(
    "_",
  );
  return `${folder}/${name}.json`;
}
