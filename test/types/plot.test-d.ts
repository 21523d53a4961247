import type { Picture } from "graphverbs";
import { expectTypeOf } from "vitest";
import { graph } from "../docs/samples.js";

const figure = graph.plot({ color: "team", size: ({ age }) => age ** 2, edgeWidth: "hours" });
expectTypeOf(figure).toExtend<Promise<Picture>>();
void graph.plot({ color: graph.findCommunities("walktrap"), size: graph.getBetweenness() });
void graph.plot({ layout: graph.getLayout(), color: { value: "age", palette: "magma" } });
void graph.getNodeDf().plot({ x: "age", y: ({ id }) => id, color: "team" });

// @ts-expect-error: no such attribute
void graph.plot({ color: "taem" });
// @ts-expect-error: it is an attribute of the nodes
void graph.plot({ edgeWidth: { value: "age" } });
// @ts-expect-error: no such column
void graph.getNodeDf().plot({ x: "agee" });
