import { inspect } from "node:util";
import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { all, circlesOf } from "../support.js";

test.each([0, 45, 90, 135, 180, 225, 270, 315])(
  "a label keeps away from three edges that leave at about %i degrees",
  async (degrees) => {
    const angles = [-40, 0, 40].map((turn) => ((degrees + turn) * Math.PI) / 180);
    const nodesDf = {
      label: ["o", "", "", "", "", ""],
      x: [0, ...angles.map(Math.cos), -2, 2],
      y: [0, ...angles.map(Math.sin), -2, 2],
    };
    const edgesDf = { from: [1, 1, 1], to: [2, 3, 4] };
    const picture = await createGraph({ nodesDf, edgesDf }).plot({ label: "label" });
    const [hub] = circlesOf(picture);
    const label = all(picture, 'text[data-id="1"]').at(-1)!;
    const [x, y] = ["x", "y"].map((axis) => Number(label.getAttribute(axis)));
    const side = Math.atan2(hub.y - y + 0.35 * 12, x - hub.x);
    expect(Math.cos(side - angles[1])).toBeLessThan(0.1);
  },
);

test("a figure of one panel is centred, with no room for a heading", async () => {
  const picture = await createGraph().addNode().plot({ width: 300, height: 200, label: false });
  // The panel lies inside a margin of 14.
  expect(circlesOf(picture)).toMatchObject([{ x: 150 - 14, y: 100 - 14 }]);
  expect(inspect(picture)).toBe("Picture, 300 by 200: use svg, html or save(path)");
});

test.each([{ seed: 1 }, { iterations: 5 }, { weightsAttr: "weight" }])(
  "%j asks for a force layout, even of a hierarchy",
  (options) => {
    const tree = createGraph().addBalancedTree(2, 2).setEdgeAttrs("weight", 2);
    expect(tree.generateDot()).not.toContain("pos =");
    expect(tree.generateDot(options).match(/pos =/g)).toHaveLength(7);
  },
);
