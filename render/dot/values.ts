// From the value of an attribute to what Graphviz must be given to draw it.
import { escapeDot, guardDot, printable } from "../../src/formats/dot/escapes.js";
import { isTextAttribute } from "../../src/formats/dot/graphviz-names.js";
import { GraphError } from "../../src/support/errors.js";
import { Html } from "../../src/support/html.js";
import { show } from "../../src/support/messages.js";
import { warn } from "../../src/support/warnings.js";
import { textOf } from "../../src/table/values.js";
import { dataUrlOf } from "../export/images.js";
import type { DotValue } from "./syntax.js";

/** With `escapes`, Graphviz acts on the backslashes and entities in the text. */
export function dotValue(name: string, value: unknown, escapes: boolean): DotValue {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value instanceof Html && name.endsWith("label")) return htmlLabel(value, escapes);
  if (name === "image" && value instanceof Uint8Array) return dataUrlOf(value);
  const text = printable(textOf(value));
  if (/(URL|href)$/.test(name)) return urlValue(text, escapes);
  if (!isTextAttribute(name)) return plainValue(name, text);
  if (escapes) return guardDot(text);
  const lines = text.replace(/\r\n?/g, "\n");
  // Graphviz reads the backslashes of a tooltip twice.
  return escapeDot(name.endsWith("tooltip") ? lines.replaceAll("\\", "\\\\") : lines);
}

/** Graphviz copies a font's name, and whatever looks like an entity, into the SVG as they are. */
function plainValue(name: string, text: string): string {
  const safe = /font|color/.test(name) ? text.replace(/["<>&]/g, "") : text;
  return escapeDot(safe);
}

function urlValue(address: string, escapes: boolean): string {
  if (/^(javascript|vbscript|data):/i.test(address.replace(/\s/g, ""))) {
    warn("dataLost", `the link ${show(address)} could run a script, so it is left out.`);
    return "";
  }
  return escapes ? guardDot(address).replace(/&(?=#?\w+;)(?!amp;)/g, "&amp;") : escapeDot(address);
}

function htmlLabel(label: Html, escapes: boolean): DotValue {
  if (label.markup.trim() === "") return "";
  if (/[<>]/.test(label.markup.replace(/<!--.*?-->|<[^<>]*>/gs, ""))) {
    const found = `the HTML label ${show(label.markup)} has a stray < or >`;
    throw new GraphError("invalidValue", `${found}. Write &lt; or &gt;, or interpolate the text.`);
  }
  const markup = printable(label.markup);
  return new Html(escapes ? markup : markup.replaceAll("\\", "\\\\"));
}
