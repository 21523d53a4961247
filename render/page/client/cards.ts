// What the page says of nodes. Every text goes in as text, and never as markup.
import type { PageNode } from "../page-data.js";
import type { Model } from "./model.js";

const MAX_LISTED_NODES = 50;

function elementOf(tag: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

export function attributeCard(model: Model, node: PageNode, neighborCount: number): HTMLElement[] {
  const values = model.data.attributes.map(([name, texts]) => [name, texts[node.row]]);
  const rows = [...values, ["neighbours", String(neighborCount)]]
    .filter(([name, value]) => value !== "" && !(name === "label" && value === node.name))
    .map(([name, value]) => elementOf("tr", elementOf("th", name), elementOf("td", value)));
  return [elementOf("h2", node.name), elementOf("table", ...rows)];
}

/** A button for each of the first nodes, and a count of the rest. */
export function nodeList(
  nodes: readonly PageNode[],
  choose: (node: PageNode) => void,
): HTMLElement {
  const buttons = nodes.slice(0, MAX_LISTED_NODES).map((node) => {
    const button = elementOf("button", node.name);
    button.addEventListener("click", () => choose(node));
    return button;
  });
  const rest = nodes.length > MAX_LISTED_NODES ? `and ${nodes.length - MAX_LISTED_NODES} more` : "";
  return elementOf("nav", ...buttons, rest);
}
