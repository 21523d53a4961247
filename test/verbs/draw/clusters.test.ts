import { createGraph } from "graphverbs";
import { expect, test } from "vitest";
import { faultOf } from "../../support.js";

const nested = createGraph({ nodesDf: { cluster: ["back/db/main", "front"] } });
const clusterAttrsOf = (graph: typeof nested) =>
  graph
    .getGlobalGraphAttrInfo()
    .toRows()
    .filter(({ attr }) => attr.includes("/"))
    .map(({ attr, value }) => `${attr}=${value}`);

test("a cluster at any depth is styled, and null takes a style away", () => {
  const styled = nested
    .setClusterAttrs("back", { color: "red", label: "B" })
    .setClusterAttrs("back/db/main", { color: "blue" })
    .setClusterAttrs("back", { label: null });
  expect(clusterAttrsOf(styled)).toEqual(["back/color=red", "back/db/main/color=blue"]);
});

test("a cluster without nodes is refused, with the nearest name or the way to make one", () => {
  expect(faultOf(() => nested.setClusterAttrs("back/dc", {}))).toMatch(
    /^invalidArgument .*no node is in the cluster "back\/dc"\. Did you mean "back\/db"/,
  );
  expect(faultOf(() => createGraph().setClusterAttrs("a", {}))).toContain('Set "cluster" on some');
});
