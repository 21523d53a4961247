import { checked, invalid, optional, type Reader } from "./options.js";

function clockIn(zone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
}

function isTimeZone(zone: unknown): boolean {
  try {
    return typeof zone === "string" && Boolean(clockIn(zone));
  } catch {
    return false;
  }
}

/** Reads the `tz` option. */
export const timeZone = optional(
  checked<string>('a time zone such as "Europe/Oslo"', isTimeZone),
  "UTC",
);

/** How far a zone's clocks are ahead of UTC at some time, in milliseconds. */
function offsetAt(time: number, zone: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/.exec(
    clockIn(zone).format(time),
  )!;
  return (
    (sign === "-" ? -1000 : 1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds))
  );
}

/** What a zone's clocks show at some time, such as `2026-03-25 14:00:00`. Midnight is left out. */
export function localTime(date: Date, zone: string): string {
  const clock = new Date(date.getTime() + offsetAt(date.getTime(), zone)).toISOString();
  return clock.replace(/(?:T00:00:00)?\.000Z$|Z$/, "").replace("T", " ");
}

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

function parseTime(given: string, zone: string): number {
  const [, date, clock = "00:00", offset] = ISO_TIME.exec(given.trim()) ?? [];
  // Date.parse lets 30 February run over into March.
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return NaN;
  const time = Date.parse(`${date}T${clock}${offset ?? "Z"}`);
  if (offset !== undefined || Number.isNaN(time)) return time;
  return time - offsetAt(time - offsetAt(time, zone), zone);
}

/** Reads a date, or ISO 8601 text on the clocks of a zone, as milliseconds since 1970. */
export function moment(zone: string): Reader<number> {
  return (value, name) => {
    const time =
      typeof value === "string" ? parseTime(value, zone) : value instanceof Date ? +value : NaN;
    if (Number.isNaN(time)) {
      throw invalid(name, 'a Date, or text such as "2026-03-25 14:00"', value);
    }
    return time;
  };
}
