// Draws the figure on a canvas, at one zoom.
import type { ZoomTransform } from "d3-zoom";
import { type Course, edgePaths, splineOf } from "../../figure/edge-shapes.js";
import { BASELINE, COLORS, FONT_FAMILY, FONTS } from "../../frame/theme.js";
import { type Box, centreOf, type Point, pointOnSpline, polygonPath } from "../../geometry.js";
import { type Mark, markPath } from "../../symbols.js";
import { LabelPlacer } from "../../text/label-placer.js";
import type { PageEdge, PageNode } from "../page-data.js";
import type { Model } from "./model.js";

const EDGES_PER_STEP = 2500;
const NODES_PER_STEP = 5000;
const MAX_DETAILED_EDGES = 3000;
/** With more nodes than this in view, only the first are labelled, and those sparsely. */
const MAX_LABEL_CANDIDATES = 300;
const FONT_SIZE = FONTS.text.size + 1;
const ARROW_LENGTH = 7;

/** Marks grow more slowly than the distances between them, so that zooming in makes room. */
export function markScaleAt(zoom: number): number {
  return zoom < 1 ? zoom : zoom ** 0.45;
}

export class Painter {
  /** How many nodes have been labelled. */
  labelCount: number = 0;
  readonly #context: CanvasRenderingContext2D;
  readonly #model: Model;
  readonly #transform: ZoomTransform;
  readonly #frame: Box;
  readonly #markScale: number;

  constructor(
    context: CanvasRenderingContext2D,
    model: Model,
    transform: ZoomTransform,
    frame: Box,
  ) {
    this.#context = context;
    this.#model = model;
    this.#transform = transform;
    this.#frame = frame;
    this.#markScale = markScaleAt(transform.k);
  }

  /** Pauses between steps, each short enough for one frame of the screen. */
  *paintAll(): Generator<void, void> {
    const { nodes, shownNodes, shownEdges } = this.#model;
    this.#paintPanels();
    const edges = shownEdges.filter(({ tail, head }) => this.#mayShow(nodes[tail], nodes[head]));
    const isDetailed = edges.length <= MAX_DETAILED_EDGES;
    for (const [at, edge] of edges.entries()) {
      this.#paintEdge(edge, isDetailed, edge.opacity * Math.max(1, this.#markScale));
      if ((at + 1) % EDGES_PER_STEP === 0) yield;
    }
    const visible = shownNodes.filter((node) => this.#mayShow(node, node));
    for (const [at, node] of visible.entries()) {
      this.#paintNode(node, node.opacity);
      if ((at + 1) % NODES_PER_STEP === 0) yield;
    }
    const placer = this.#paintLabels(visible.filter(({ isFaded }) => !isFaded));
    if (isDetailed) for (const edge of edges) this.#paintEdgeLabel(edge, placer);
  }

  /** Veils the rest, and draws some nodes with some edges over it. */
  paintFocus(nodes: readonly PageNode[], edges: readonly PageEdge[]): void {
    this.#context.globalAlpha = 0.72;
    this.#context.fillStyle = "white";
    this.#context.fillRect(0, 0, this.#frame.right, this.#frame.bottom);
    for (const edge of edges) {
      this.#paintEdge({ ...edge, width: Math.max(0.8, edge.width) }, true, 0.7);
    }
    for (const node of nodes) this.#paintNode(node, 1);
    this.#paintLabels(nodes.map((node) => ({ ...node, label: node.name })));
  }

  #project({ x, y }: Point): Point {
    return { x: this.#transform.applyX(x), y: this.#transform.applyY(y) };
  }

  #markOf(node: PageNode): Mark {
    return { ...this.#project(node), shape: node.shape, radius: this.#markScale * node.radius };
  }

  /** Whether the box between two nodes comes into view. */
  #mayShow(a: PageNode, b: PageNode): boolean {
    const { k, x, y } = this.#transform;
    const reach = this.#markScale * a.radius + 40;
    return (
      k * Math.max(a.x, b.x) + x > -reach &&
      k * Math.max(a.y, b.y) + y > -reach &&
      k * Math.min(a.x, b.x) + x < this.#frame.right + reach &&
      k * Math.min(a.y, b.y) + y < this.#frame.bottom + reach
    );
  }

  #paintPanels(): void {
    for (const { title, box, hulls } of this.#model.data.panels) {
      for (const { corners, color } of hulls) {
        const path = new Path2D(polygonPath(corners.map((corner) => this.#project(corner))));
        this.#fill(path, color, 0.1);
        this.#stroke(path, color, 0.6, 1);
      }
      if (title === undefined) continue;
      const { x, y } = this.#project({ x: box.left, y: box.top });
      const end = this.#project({ x: box.right, y: box.bottom });
      this.#stroke(new Path2D(`M${x},${y}H${end.x}V${end.y}H${x}Z`), COLORS.rule, 1, 1);
      this.#write(title, { x: (x + end.x) / 2, y: y - FONT_SIZE }, COLORS.text);
    }
  }

  #courseOf(edge: PageEdge): Course {
    const { bend, loopAngle, tailArrow, headArrow } = edge;
    const arrow = (length: number): number =>
      length && Math.max(length * this.#markScale, ARROW_LENGTH);
    const route = edge.route?.map((point) => this.#project(point));
    const scaledBend = loopAngle === undefined ? bend * this.#markScale : bend;
    return {
      bend: scaledBend,
      route,
      loopAngle,
      tailArrow: arrow(tailArrow),
      headArrow: arrow(headArrow),
    };
  }

  #paintEdge(edge: PageEdge, isDetailed: boolean, opacity: number): void {
    const tail = this.#markOf(this.#model.nodes[edge.tail]);
    const head = this.#markOf(this.#model.nodes[edge.head]);
    const width = edge.width * Math.sqrt(this.#markScale);
    if (isDetailed || edge.route) {
      const { line, arrows } = edgePaths(tail, head, this.#courseOf(edge));
      this.#stroke(new Path2D(line), edge.color, opacity, width);
      if (arrows !== "") this.#fill(new Path2D(arrows), edge.color, 1.4 * opacity);
    } else {
      this.#context.beginPath();
      this.#context.moveTo(tail.x, tail.y);
      this.#context.lineTo(head.x, head.y);
      this.#stroke(undefined, edge.color, opacity, width);
    }
  }

  #paintNode(node: PageNode, opacity: number): void {
    const mark = this.#markOf(node);
    const path = new Path2D(mark.shape === "circle" ? undefined : markPath(mark));
    if (mark.shape === "circle") path.arc(mark.x, mark.y, mark.radius, 0, 2 * Math.PI);
    this.#fill(path, node.color, opacity);
    if (mark.radius > 3) this.#stroke(path, "white", 1, 0.8);
  }

  #paintLabels(nodes: readonly PageNode[]): LabelPlacer {
    const marks = nodes.map((node) => this.#markOf(node));
    const placer = new LabelPlacer(this.#frame, marks);
    const isCrowded = nodes.length > MAX_LABEL_CANDIDATES;
    nodes.slice(0, MAX_LABEL_CANDIDATES).forEach(({ label }, rank) => {
      if (label === "") return;
      const clearance = rank < 8 ? 0 : isCrowded ? 20 : 4;
      const box = placer.placeBeside(marks[rank], {
        size: this.#measure(label),
        mayCover: true,
        clearance,
      });
      if (box === undefined) return;
      this.#write(label, centreOf(box), COLORS.text);
      this.labelCount++;
    });
    return placer;
  }

  #paintEdgeLabel(edge: PageEdge, placer: LabelPlacer): void {
    if (edge.label === "" || edge.isFaded) return;
    const [tail, head] = [edge.tail, edge.head].map((end) => this.#markOf(this.#model.nodes[end]));
    const spline = splineOf(tail, head, this.#courseOf(edge));
    const centres = [0.5, 0.35, 0.65].map((t) => pointOnSpline(spline, t));
    const box = placer.placeAt(centres, this.#measure(edge.label));
    if (box) this.#write(edge.label, centreOf(box), COLORS.faintText);
  }

  #measure(text: string): { width: number; height: number } {
    this.#context.font = `${FONT_SIZE}px ${FONT_FAMILY}`;
    return { width: this.#context.measureText(text).width + 5, height: FONT_SIZE + 3 };
  }

  #write(text: string, { x, y }: Point, color: string): void {
    const style = { font: `${FONT_SIZE}px ${FONT_FAMILY}`, textAlign: "center", lineJoin: "round" };
    const paint = { globalAlpha: 1, strokeStyle: "#ffffffd9", lineWidth: 3, fillStyle: color };
    Object.assign(this.#context, style, paint);
    this.#context.strokeText(text, x, y + BASELINE * FONT_SIZE);
    this.#context.fillText(text, x, y + BASELINE * FONT_SIZE);
  }

  #fill(path: Path2D, color: string, opacity: number): void {
    this.#context.globalAlpha = Math.min(1, opacity);
    this.#context.fillStyle = color;
    this.#context.fill(path);
  }

  /** Without a path, it strokes the context's own. */
  #stroke(path: Path2D | undefined, color: string, opacity: number, width: number): void {
    this.#context.globalAlpha = Math.min(1, opacity);
    this.#context.strokeStyle = color;
    this.#context.lineWidth = width;
    if (path) this.#context.stroke(path);
    else this.#context.stroke();
  }
}
