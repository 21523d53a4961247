import { SaxesParser } from "saxes";
import { show } from "../../support/messages.js";
import { type Field, type Scalar, scalarText } from "../graphs/fields.js";
import { checkNesting, lineAt, malformed } from "../text/file-errors.js";

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly attributes: Record<string, string | undefined>;
  readonly parent: XmlElement | undefined;
  readonly line: number;
  /** The text directly inside, which is whole once the element closes. */
  text: string;
}

export interface XmlListener {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
}

/** Goes through a document. Nothing is fetched, and the entities of a DOCTYPE are refused. */
export function readXml(source: string, root: string, listener: XmlListener): void {
  checkCharacters(source);
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  const line = (): number => parser.line;
  const addText = (text: string): void => {
    if (current) current.text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    checkNesting(++depth, line);
    const local = name.slice(name.indexOf(":") + 1);
    if (depth === 1 && local !== root) {
      throw malformed(
        parser.line,
        `the root element is ${show(name)}, not ${show(root)}`,
        "Check fileType.",
      );
    }
    current = { name: local, attributes, parent: current, line: parser.line, text: "" };
    listener.open(current);
  });
  parser.on("closetag", () => {
    listener.close(current!);
    current = current!.parent;
    depth--;
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("error", ({ message }) => {
    throw malformed(parser.line, `the XML is broken (${message.replace(/^\d+:\d+: |\.$/g, "")})`);
  });
  // The declaration has served its turn, and blank lines above it would be a fault.
  parser.write(source.replace(/^(\s*)<\?xml\s[^>]*>/, "$1")).close();
}

/** The parser would take half a character together with whatever follows it. */
function checkCharacters(source: string): void {
  const half = source.search(/\p{Surrogate}/u);
  if (half >= 0) throw malformed(lineAt(source, half), "the text holds half of a character");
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
