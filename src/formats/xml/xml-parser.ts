// A module apart in the build, so that a bundle that reads no XML can leave out saxes.
import { SaxesParser } from "saxes";
import { show } from "../../support/messages.js";
import { checkNesting, lineAt, malformed } from "../text/file-errors.js";
import type { XmlElement } from "./xml.js";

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
