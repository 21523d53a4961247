// The page's script draws on a canvas, for which a record of its calls stands in here.
import { zoomIdentity } from "d3-zoom";
import { createGraph } from "graphverbs";
import { expect, onTestFinished, test, vi } from "vitest";
import { Model } from "../../../render/page/client/model.js";
import { Painter } from "../../../render/page/client/painter.js";

const FRAME = { left: 0, top: 0, right: 2000, bottom: 2000 };

async function modelOf(options: object) {
  const nodesDf = { label: ["Ann", "Anna", "Bo"], team: ["x", "x", "y"] };
  const graph = createGraph({ nodesDf, edgesDf: { from: [1, 2], to: [2, 3] } });
  const { html } = await graph.plot({ layout: "circle", ...options });
  return new Model(JSON.parse(/id="figure"[^>]*>(.*?)<\/script>/.exec(html)![1]));
}

/** Each call that draws, with the settings of the context at that time. */
function paint(model: Model, transform = zoomIdentity) {
  vi.stubGlobal(
    "Path2D",
    class {
      circle?: number[];
      arc = (...values: number[]) => (this.circle = values.slice(0, 3));
    },
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  const calls: Record<string, unknown>[] = [];
  const context: Record<string, unknown> = { measureText: () => ({ width: 20 }) };
  for (const call of ["fill", "stroke", "fillText", "strokeText"]) {
    context[call] = (...args: unknown[]) => calls.push({ ...context, call, args });
  }
  Array.from(new Painter(context as never, model, transform, FRAME).paintAll());
  return (name: string) => calls.filter(({ call }) => call === name);
}

test("a panel's title is centred above it, on a white halo", async () => {
  const model = await modelOf({ facet: "team" });
  const callsOf = paint(model);
  const { left, right, top } = model.data.panels[0].box;
  const args = ["x", (left + right) / 2, expect.closeTo(top - 12 + 0.35 * 12, 9)];
  const font = { font: "12px Helvetica, Arial, sans-serif", textAlign: "center", globalAlpha: 1 };
  const halo = { strokeStyle: "#ffffffd9", lineWidth: 3, lineJoin: "round" };
  expect(callsOf("strokeText")[0]).toMatchObject({ args, ...font, ...halo });
  expect(callsOf("fillText")[0]).toMatchObject({ args, ...font, fillStyle: "#222222" });
});

test("zooming in moves the nodes apart faster than it grows them", async () => {
  const model = await modelOf({ color: "team" });
  const callsOf = paint(model, zoomIdentity.translate(5, 9).scale(2));
  expect(callsOf("fill").slice(-3)).toMatchObject(
    model.shownNodes.map(({ x, y, radius, color }) => ({
      args: [{ circle: [2 * x + 5, 2 * y + 9, 2 ** 0.45 * radius] }],
      fillStyle: color,
    })),
  );
  expect(callsOf("fillText")).toHaveLength(3);
  expect(paint(model, zoomIdentity.translate(-9000, 0))("fill")).toEqual([]);
});

test("a search ignores case, and a legend's entry hides its nodes with their edges", async () => {
  const model = await modelOf({ color: "team" });
  expect(model.search("ANN").map(({ name }) => name)).toEqual(["Ann", "Anna"]);
  const counts = () => [model.shownNodes.length, model.shownEdges.length];
  expect([model.toggle(0, 1), ...counts()]).toEqual([false, 2, 1]);
  expect([model.toggle(0, 1), ...counts()]).toEqual([true, 3, 2]);
});
