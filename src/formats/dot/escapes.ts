// Between plain text and the text of a DOT string, in which `\`, `"` and `&` have a meaning.
import { decodeEntities } from "../text/entities.js";
import { UNPRINTABLE } from "../text/unprintable.js";

const EACH_UNPRINTABLE = new RegExp(UNPRINTABLE, "gu");

export function printable(text: string): string {
  return text.replace(EACH_UNPRINTABLE, " ");
}

/** Text that Graphviz shows as it is. {@link unescapeDot} gives it back. */
export function escapeDot(text: string): string {
  return text
    .replace(/[\\"]/g, "\\$&")
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "&#13;")
    .replace(EACH_UNPRINTABLE, (character) => `&#${character.charCodeAt(0)};`);
}

export function unescapeDot(escaped: string): string {
  const unescape = (_: string, next: string): string => (next === "n" ? "\n" : next);
  return decodeEntities(escaped.replace(/\\([\\"n])/g, unescape));
}

/** Text that keeps Graphviz's escapes, but cannot end its string. */
export function guardDot(text: string): string {
  return printable(text)
    .replace(/\r\n?|\n/g, "\\n")
    .replace(/\\.|\\$|"/gs, (found) => (found.length === 1 ? `\\${found}` : found));
}
