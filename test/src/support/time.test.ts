import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const timeOf = (time: string | Date, tz?: string) =>
  createGraph().setGraphTime(time, { tz }).getGraphTime()!.toISOString();

test.each([
  ["2026-03-25", undefined, "2026-03-25T00:00:00.000Z"],
  [" 2026-03-25 14:00 ", "Europe/Oslo", "2026-03-25T13:00:00.000Z"],
  ["2026-07-01T14:00:30.25", "America/St_Johns", "2026-07-01T16:30:30.250Z"],
  ["2026-03-29 01:30", "Europe/Oslo", "2026-03-29T00:30:00.000Z"],
  ["2026-03-29 03:30", "Europe/Oslo", "2026-03-29T01:30:00.000Z"],
  ["2026-03-25 14:00Z", "Asia/Tokyo", "2026-03-25T14:00:00.000Z"],
  ["2026-03-25 14:00-05:30", "Asia/Tokyo", "2026-03-25T19:30:00.000Z"],
  ["1960-01-01", "Africa/Monrovia", "1960-01-01T00:44:30.000Z"],
  [new Date(5), "Asia/Tokyo", "1970-01-01T00:00:00.005Z"],
])("%s on the clocks of %s", (time, zone, expected) => {
  expect(timeOf(time, zone)).toBe(expected);
});

test.each([
  "2026-02-30",
  "2026-13-01",
  "2026-03-25 25:00",
  "25/03/2026",
  "on 2026-03-25",
  "2026-03-25 noon",
  5,
])("%j is no time", (time) => {
  expect(faultOf(() => timeOf(time as string))).toContain(
    'must be a Date, or text such as "2026-03-25 14:00"',
  );
});

test.each([["Europe/Atlantis"], [["UTC"]]])("%j is no time zone", (zone) => {
  expect(faultOf(() => timeOf("2026-03-25", zone as string))).toContain("tz must be a time zone");
});
