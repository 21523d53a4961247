import { lmperm } from "graphverbs";
import { expectTypeOf } from "vitest";
import { friends } from "../docs/samples.js";

// @ts-expect-error: no such attribute
friends.getErgmStats((t) => [t.nodematch("teem")]);
// @ts-expect-error: not a number
friends.getErgmStats((t) => [t.nodecov("team")]);
friends.getErgmStats((t) =>
  // @ts-expect-error: no such attribute
  t.custom({ name: "own", change: (graph, from) => graph.nodes[from].agee }),
);
// @ts-expect-error: no such column
lmperm({ x: [1], y: [2] }, "y", ["z"]);

const fit = await friends.fitErgm((t) => [t.edges(), t.nodecov("age"), t.nodematch("team")]);
const [drawn] = (await fit.simulate()).graphs;
expectTypeOf(drawn.getNodeAttrs("age", { skipMissing: true })).toEqualTypeOf<number[]>();

const gof = await fit.gof({ statistics: ["triadcensus"] });
expectTypeOf(gof.triadcensus.column("value")).toEqualTypeOf<string[]>();
// @ts-expect-error: it was not asked for
gof.distance.column("value");

friends.getErgmStats((t) => [
  t.degree(1, { by: "team" }),
  t.nodematch(["team", "age"]),
  t.mutual(),
]);
// @ts-expect-error: no such attribute
friends.getErgmStats((t) => t.degree(1, { by: "teem" }));
// @ts-expect-error: no such attribute
friends.getErgmStats((t) => t.mutual({ same: "teem" }));
// @ts-expect-error: no such attribute
friends.getErgmStats((t) => t.nodematch(["team", "agee"]));
// @ts-expect-error: no such kind of partner
friends.getErgmStats((t) => t.gwesp(0.5, { type: "RTP" }));
