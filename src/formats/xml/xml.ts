import { type Field, type Scalar, scalarText } from "../graphs/fields.js";
import { malformed } from "../text/file-errors.js";

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  readonly parent: XmlElement | undefined;
  readonly line: number;
  /** The text directly inside, which is whole once the element closes. */
  text: string;
}

export function required({ name, attributes, line }: XmlElement, attribute: string): string {
  const value = attributes[attribute];
  if (value === undefined) throw malformed(line, `<${name}> has no ${attribute}`);
  return value;
}

/** The name that GraphML and GEXF both give a field's type. */
export function xmlType({ type, values }: Field): string {
  if (type !== "number") return type === "boolean" ? type : "string";
  const isWhole = (value: unknown): boolean =>
    value === undefined || (Number.isSafeInteger(value) && !Object.is(value, -0));
  return values.every(isWhole) ? "long" : "double";
}

const ESCAPES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\n": "&#10;",
  "\r": "&#13;",
  "\t": "&#9;",
};

/** For use between tags, and inside double quotes. */
export function xmlText(value: Scalar): string {
  return scalarText(value).replace(/[&<>"\n\r\t]/g, (character) => ESCAPES[character]);
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
