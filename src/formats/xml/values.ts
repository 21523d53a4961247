// Text as a value of the type that GraphML or GEXF declares for it.
import { show } from "../../support/messages.js";
import { malformed } from "../text/file-errors.js";
import { isTooLong, parseLocalNumber } from "../text/numbers.js";

export type Converter = (text: string, line: number) => unknown;

const NUMBER_TYPES = /^(?:int|integer|long|short|byte|float|double|bigdecimal|biginteger)$/;
const LIST_TYPES = /^(?:list|vector_)(.+)/;

export function converterFor(declared: string = "string"): Converter {
  const type = declared.toLowerCase();
  const itemType = LIST_TYPES.exec(type)?.[1].replace(LIST_TYPES, "string");
  if (itemType) {
    const convert = converterFor(itemType);
    const brackets = type.startsWith("list") ? /^\[(.*)\]$/s : /^[[(](.*)[)\]]$/s;
    return (text, line) => listItems(text.trim(), brackets).map((item) => convert(item, line));
  }
  if (type !== "boolean" && !NUMBER_TYPES.test(type)) return (text) => text;
  const parse = type === "boolean" ? parseTruth : parseXmlNumber;
  return (text, line) => {
    const trimmed = text.trim();
    const value = parse(trimmed);
    if (value !== undefined || /^(?:|NA|null)$/.test(trimmed)) return value;
    throw malformed(line, `${show(trimmed)} is not of the declared type ${declared}`);
  };
}

/** An item in quotes, which may hold a separator, and a backslash before a quote of its own. */
const QUOTED_ITEM = /(?<=^|[|,;])\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')\s*(?=[|,;]|$)/gs;

/** GEXF 1.3 has `[a, b]`, and earlier versions have bars, commas or semicolons without brackets. */
function listItems(text: string, brackets: RegExp): string[] {
  const inner = text.replace(brackets, "$1");
  if (inner.trim() === "") return [];
  const masked = inner.replace(QUOTED_ITEM, (item) => "_".repeat(item.length));
  const separators = inner === text ? ["|", ",", ";"] : [",", "|", ";"];
  const separator = separators.find((mark) => masked.includes(mark)) ?? ",";
  let start = 0;
  return masked.split(separator).map(({ length }) => {
    const item = inner.slice(start, start + length).trim();
    start += length + 1;
    return /^(["']).*\1$/s.test(item) ? item.slice(1, -1).replace(/\\(["'\\])/g, "$1") : item;
  });
}

function parseTruth(text: string): boolean | undefined {
  return /^(?:true|1)$/i.test(text) ? true : /^(?:false|0)$/i.test(text) ? false : undefined;
}

/** A long integer that no number can hold stays text. */
function parseXmlNumber(text: string): number | string | undefined {
  return isTooLong(text) ? text : (parseLocalNumber(text) ?? parseHexFloat(text));
}

/** C's `0x1.4p+1`, which older versions of graph-tool write. */
function parseHexFloat(text: string): number | undefined {
  const match = /^(-?)0x([\da-f]+)(?:\.([\da-f]*))?p([-+]?\d+)$/i.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent] = match;
  const mantissa = Number.parseInt(sign + whole + fraction, 16) / 16 ** fraction.length;
  return mantissa * 2 ** Number(exponent);
}
