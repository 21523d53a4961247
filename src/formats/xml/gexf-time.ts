// The times of a dynamic GEXF file. They stay the text that the file has.
import type { XmlElement } from "./xml.js";

/** A time in which something exists or holds. An end that is left out is open. */
export interface Spell {
  readonly start?: string;
  readonly end?: string;
}

/** The spell that an element's own attributes give, if they give one. */
export function spellOf({ attributes }: XmlElement): Spell | undefined {
  const start = attributes.start ?? attributes.startopen ?? attributes.timestamp;
  const end = attributes.end ?? attributes.endopen ?? attributes.timestamp;
  if (start === undefined) return end === undefined ? undefined : { end };
  return end === undefined ? { start } : { start, end };
}

/** GEXF 1.3 may list them in an attribute: intervals as `<[1, 2]; [4, 5]>`, times as `<[1, 4]>`. */
export function listedSpells({ attributes }: XmlElement): Spell[] {
  const timesIn = (text: string = ""): string[] =>
    text.match(/[^\s<>[\](),;"']+(?: [\d:]+)?/g) ?? [];
  const intervals = (attributes.intervals?.split(";") ?? [])
    .map(timesIn)
    .filter((times) => times.length > 0);
  return [
    ...intervals.map(([start, end]) => ({ start, end })),
    ...timesIn(attributes.timestamps).map((time) => ({ start: time, end: time })),
  ];
}

/** Whether a spell ends before another, or ends with it and starts before it. */
export function isEarlier(first: Spell, second: Spell): boolean {
  const firstEnd = timeOf(first.end, Infinity);
  const secondEnd = timeOf(second.end, Infinity);
  if (firstEnd !== secondEnd) return firstEnd < secondEnd;
  return timeOf(first.start, -Infinity) < timeOf(second.start, -Infinity);
}

function timeOf(text: string | undefined, open: number): number {
  if (!text) return open;
  return Number.isNaN(Number(text)) ? Date.parse(text) : Number(text);
}
