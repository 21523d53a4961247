import { type AttrType, type GlobalAttr, lastOfEach } from "../../src/record/record.js";
import { checked, listOf, oneOf, optional, readOptions, text } from "../../src/support/options.js";
import { moment, timeZone } from "../../src/support/time.js";
import { type DataFrame, frameOf } from "../../src/table/data-frame.js";
import { perRow } from "../../src/table/plain-table.js";
import { commit, recordOf } from "../graph/commit.js";
import type { Graph } from "../graph/graph.js";

type OneOrMore<T> = T | readonly T[];

const attrTypeName = oneOf<AttrType>(["graph", "node", "edge"]);
const attrValue = checked<string | number | boolean>("text, a number or a boolean", (value) =>
  ["string", "number", "boolean"].includes(typeof value),
);

/**
 * Sets Graphviz attributes of the graph, or defaults for its nodes or edges. They are kept as text.
 * @example graph.addGlobalGraphAttrs(["shape", "color"], ["box", "teal"], "node")
 */
export function addGlobalGraphAttrs<G extends Graph>(
  this: G,
  attr: OneOrMore<string>,
  value: OneOrMore<string | number | boolean>,
  attrType: OneOrMore<AttrType>,
): G {
  const names = listOf(text)(attr, "attr");
  const each = (given: unknown[], name: string): ArrayLike<unknown> =>
    perRow(given, name, names.length, () => ({}));
  const values = each(listOf(attrValue)(value, "value").map(String), "value");
  const types = each(listOf(attrTypeName)(attrType, "attrType"), "attrType");
  const added = names.map(
    (name, at) => ({ attr: name, value: values[at], attrType: types[at] }) as GlobalAttr,
  );
  const globalAttrs = lastOfEach([...recordOf(this).globalAttrs, ...added]);
  return commit(this, "addGlobalGraphAttrs", { globalAttrs });
}

export interface DeleteGlobalGraphAttrsOptions {
  /** Only attributes of these names. */
  attr?: OneOrMore<string>;
  /** Only attributes of these kinds. */
  attrType?: OneOrMore<AttrType>;
}

/**
 * Removes global attributes: those that match, or all.
 * @example graph.deleteGlobalGraphAttrs({ attr: "fillcolor", attrType: "node" })
 */
export function deleteGlobalGraphAttrs<G extends Graph>(
  this: G,
  options?: DeleteGlobalGraphAttrsOptions,
): G {
  const { attr, attrType } = readOptions(options, {
    attr: optional(listOf(text)),
    attrType: optional(listOf(attrTypeName)),
  });
  const globalAttrs = recordOf(this).globalAttrs.filter(
    (entry) => attr?.includes(entry.attr) === false || attrType?.includes(entry.attrType) === false,
  );
  return commit(this, "deleteGlobalGraphAttrs", { globalAttrs });
}

/**
 * The global attributes, as `attr`, `value` and `attr_type`.
 * @example graph.getGlobalGraphAttrInfo()
 */
export function getGlobalGraphAttrInfo(
  this: Graph,
): DataFrame<{ attr: string; value: string; attr_type: AttrType }> {
  const { globalAttrs } = recordOf(this);
  return frameOf({
    attr: globalAttrs.map((entry) => entry.attr),
    value: globalAttrs.map((entry) => entry.value),
    attr_type: globalAttrs.map((entry) => entry.attrType),
  });
}

/**
 * Names the graph.
 * @example graph.setGraphName("advice")
 */
export function setGraphName<G extends Graph>(this: G, name: string): G {
  return commit(this, "setGraphName", {
    info: { ...recordOf(this).info, name: text(name, "name") },
  });
}

/**
 * The graph's name, if it has one.
 * @example graph.setGraphName("advice").getGraphName()
 */
export function getGraphName(this: Graph): string | undefined {
  return recordOf(this).info.name;
}

export interface TimeZoneOptions {
  /** The IANA time zone in which a time given as text is read: `"UTC"` by default. */
  tz?: string;
}

/**
 * Dates the graph, for a temporal series: with a date, with text such as `"2026-03-25 14:00"`, or
 * now.
 * @example graph.setGraphTime("2026-03-25 14:00", { tz: "Europe/Oslo" })
 */
export function setGraphTime<G extends Graph>(
  this: G,
  time?: Date | string,
  options?: TimeZoneOptions,
): G {
  const { tz } = readOptions(options, { tz: timeZone });
  const info = {
    ...recordOf(this).info,
    time: moment(tz)(time ?? new Date(), "time"),
    timeZone: tz,
  };
  return commit(this, "setGraphTime", { info });
}

/**
 * The graph's time, if it has one.
 * @example graph.setGraphTime("2026-03-25").getGraphTime()
 */
export function getGraphTime(this: Graph): Date | undefined {
  const { time } = recordOf(this).info;
  return time === undefined ? time : new Date(time);
}
