// The script of a figure's page. scripts/build.mjs bundles it into a string.
import type { PageData, PageNode } from "../page-data.js";
import { attributeCard, nodeList } from "./cards.js";
import { Model } from "./model.js";
import { type Focus, View } from "./view.js";

const PAN_STEP = 60;
const ZOOM_STEP = 1.5;
const TOOLTIP_GAP = 14;

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const canvas = document.querySelector("canvas")!;
const search = document.querySelector("input")!;
const tooltip = byId("tooltip");
const model = new Model(JSON.parse(byId("figure").textContent) as PageData);
const view = new View(canvas, model, showStatus);

let chosen: PageNode | undefined;
let hovered: PageNode | undefined;
let matches: PageNode[] = [];

function showStatus(labelCount: number): void {
  const share = (shown: readonly unknown[], all: readonly unknown[]): string =>
    shown.length < all.length ? `${shown.length} of ${all.length}` : String(all.length);
  const nodes = share(model.shownNodes, model.nodes);
  const edges = share(model.shownEdges, model.edges);
  byId("status").textContent = `Nodes: ${nodes}. Edges: ${edges}. Labels in view: ${labelCount}.`;
}

function currentFocus(): Focus | undefined {
  const node = hovered ?? chosen;
  if (node) return { nodes: [node, ...model.neighborsOf(node)], edges: model.edgesAt(node) };
  return matches.length > 0 ? { nodes: matches, edges: [] } : undefined;
}

function choose(node: PageNode | undefined): void {
  chosen = node;
  const neighbors = node ? model.neighborsOf(node) : [];
  const card = node
    ? [...attributeCard(model, node, neighbors.length), nodeList(neighbors, visit)]
    : [];
  byId("details").replaceChildren(...card);
  view.setFocus(currentFocus());
}

function visit(node: PageNode | undefined): void {
  hover(undefined);
  choose(node);
  if (node) view.centre(node);
  canvas.focus();
}

function hover(node: PageNode | undefined): void {
  if (node === hovered) return;
  hovered = node;
  tooltip.hidden = node === undefined;
  if (node) tooltip.replaceChildren(...attributeCard(model, node, model.neighborsOf(node).length));
  view.setFocus(currentFocus());
}

function followPointer(event: MouseEvent): void {
  hover(event.buttons === 0 ? view.nodeAt(event) : undefined);
  const within = (at: number, size: number, room: number): string =>
    `${Math.max(0, at + TOOLTIP_GAP + size < room ? at + TOOLTIP_GAP : at - TOOLTIP_GAP - size)}px`;
  tooltip.style.left = within(event.offsetX, tooltip.offsetWidth, canvas.clientWidth);
  tooltip.style.top = within(event.offsetY, tooltip.offsetHeight, canvas.clientHeight);
}

function showMatches(): void {
  const wanted = search.value.trim();
  matches = wanted === "" ? [] : model.search(wanted);
  const list =
    wanted === "" ? [] : [`${matches.length} found`, nodeList(matches.slice(0, 10), visit)];
  byId("matches").replaceChildren(...list);
  choose(undefined);
}

function stepThrough(step: number): void {
  const { shownNodes } = model;
  const next = chosen ? shownNodes.indexOf(chosen) + step : Math.min(0, step);
  visit(shownNodes.at(next % shownNodes.length));
}

function letGo(): void {
  search.value = "";
  showMatches();
}

const KEYS: Record<string, (() => void) | undefined> = {
  ArrowLeft: () => view.panBy(PAN_STEP, 0),
  ArrowRight: () => view.panBy(-PAN_STEP, 0),
  ArrowUp: () => view.panBy(0, PAN_STEP),
  ArrowDown: () => view.panBy(0, -PAN_STEP),
  "+": () => view.zoomBy(ZOOM_STEP),
  "=": () => view.zoomBy(ZOOM_STEP),
  "-": () => view.zoomBy(1 / ZOOM_STEP),
  "0": () => view.reset(),
  "/": () => search.focus(),
  n: () => stepThrough(1),
  p: () => stepThrough(-1),
  Escape: letGo,
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target === search && event.key === "Enter") visit(matches[0]);
  const action = KEYS[event.key] ?? KEYS[event.key.toLowerCase()];
  if (action === undefined || (event.target === search && action !== letGo)) return;
  event.preventDefault();
  action();
});

search.addEventListener("input", showMatches);
canvas.addEventListener("pointermove", followPointer);
canvas.addEventListener("pointerleave", () => hover(undefined));
canvas.addEventListener("click", (event) => choose(view.nodeAt(event)));

for (const button of document.querySelectorAll<HTMLElement>(".legend button")) {
  button.addEventListener("click", () => {
    const { filter, entry } = button.dataset;
    button.ariaPressed = String(model.toggle(Number(filter), Number(entry)));
    showMatches();
    view.repaint();
  });
}
