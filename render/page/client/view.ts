// Pan and zoom. A gesture moves the last finished image, while the next is painted out of sight.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, type ZoomTransform } from "d3-zoom";
import type { Box, Point } from "../../geometry.js";
import type { PageEdge, PageNode } from "../page-data.js";
import type { Model } from "./model.js";
import { markScaleAt, Painter } from "./painter.js";

const MARGIN = 14;
const MAX_ZOOM = 80;
/** A slow image is begun only when the view has rested this long. */
const REST_MILLISECONDS = 120;
const POINTER_REACH = 5;

export interface Focus {
  readonly nodes: readonly PageNode[];
  readonly edges: readonly PageEdge[];
}

interface Image {
  readonly canvas: HTMLCanvasElement;
  readonly transform: ZoomTransform;
}

export class View {
  readonly #canvas: HTMLCanvasElement;
  readonly #model: Model;
  readonly #onPainted: (labelCount: number) => void;
  readonly #zoom = zoom<HTMLCanvasElement, unknown>().clickDistance(4);
  #transform = zoomIdentity;
  #image: Image | undefined;
  #focus: Focus | undefined;
  #timer: number | undefined;
  #isSlow = false;
  #isDue = false;

  constructor(canvas: HTMLCanvasElement, model: Model, onPainted: (labelCount: number) => void) {
    this.#canvas = canvas;
    this.#model = model;
    this.#onPainted = onPainted;
    this.#zoom.on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.#transform = transform;
      this.repaint();
    });
    select(canvas).call(this.#zoom);
    new ResizeObserver(() => this.reset()).observe(canvas);
  }

  /** Shows the whole figure. */
  reset(): void {
    const { width, height } = this.#model.data;
    const { right, bottom } = this.#frame;
    const scale = Math.max(
      0.05,
      Math.min((right - 2 * MARGIN) / width, (bottom - 2 * MARGIN) / height),
    );
    this.#zoom.scaleExtent([scale / 2, scale * MAX_ZOOM]);
    this.#moveTo({ x: width / 2, y: height / 2 }, scale);
  }

  /** Brings a node to the middle, near enough to be seen. */
  centre(node: PageNode): void {
    const crowding = Math.sqrt(this.#model.nodes.length / 600);
    this.#moveTo(node, Math.max(this.#transform.k, crowding));
  }

  panBy(dx: number, dy: number): void {
    this.#zoom.translateBy(select(this.#canvas), dx / this.#transform.k, dy / this.#transform.k);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(select(this.#canvas), factor);
  }

  nodeAt({ offsetX, offsetY }: MouseEvent): PageNode | undefined {
    const { k } = this.#transform;
    const [x, y] = this.#transform.invert([offsetX, offsetY]);
    return this.#model.nodeNear({ x, y }, markScaleAt(k) / k, POINTER_REACH / k);
  }

  setFocus(focus: Focus | undefined): void {
    this.#focus = focus;
    this.#show();
  }

  repaint(): void {
    clearTimeout(this.#timer);
    this.#canvas.ariaBusy = "true";
    this.#timer = window.setTimeout(() => this.#paint(), this.#isSlow ? REST_MILLISECONDS : 0);
    this.#show();
  }

  get #frame(): Box {
    return { left: 0, top: 0, right: this.#canvas.clientWidth, bottom: this.#canvas.clientHeight };
  }

  #moveTo({ x, y }: Point, scale: number): void {
    const { right, bottom } = this.#frame;
    const transform = zoomIdentity
      .translate(right / 2, bottom / 2)
      .scale(scale)
      .translate(-x, -y);
    this.#zoom.transform(select(this.#canvas), transform);
  }

  #paint(): void {
    const image = { canvas: document.createElement("canvas"), transform: this.#transform };
    const context = this.#cleared(image.canvas, { willReadFrequently: true });
    const painter = new Painter(context, this.#model, image.transform, this.#frame);
    const steps = painter.paintAll();
    const advance = (isFirst: boolean): void => {
      if (!steps.next().done) {
        // A canvas puts off its work until it is read, and would then do all of it at once.
        context.getImageData(0, 0, 1, 1);
        this.#timer = window.setTimeout(() => advance(false));
        return;
      }
      this.#isSlow = !isFirst;
      this.#image = image;
      this.#canvas.ariaBusy = "false";
      this.#onPainted(painter.labelCount);
      this.#show();
    };
    advance(true);
  }

  /** Once for each frame of the screen, however often it is asked for. */
  #show(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      const context = this.#cleared(this.#canvas);
      if (this.#image) this.#copy(this.#image, context);
      if (!this.#focus) return;
      const painter = new Painter(context, this.#model, this.#transform, this.#frame);
      painter.paintFocus(this.#focus.nodes, this.#focus.edges);
    });
  }

  #copy({ canvas, transform }: Image, context: CanvasRenderingContext2D): void {
    const scale = this.#transform.k / transform.k;
    const [x, y] = this.#transform.apply(transform.invert([0, 0]));
    const [width, height] = [canvas.width, canvas.height].map(
      (side) => (scale * side) / devicePixelRatio,
    );
    context.drawImage(canvas, x, y, width, height);
  }

  /** An empty canvas of the view's size, on which a unit is a CSS pixel. */
  #cleared(
    canvas: HTMLCanvasElement,
    settings?: CanvasRenderingContext2DSettings,
  ): CanvasRenderingContext2D {
    canvas.width = Math.max(1, this.#frame.right * devicePixelRatio);
    canvas.height = Math.max(1, this.#frame.bottom * devicePixelRatio);
    const context = canvas.getContext("2d", settings)!;
    context.scale(devicePixelRatio, devicePixelRatio);
    return context;
  }
}
