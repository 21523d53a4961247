// Puts in the verbs of the core. Any other verb says where it is, until the full entry is imported.
import { within } from "../../src/support/errors.js";
import { needsFullEntry } from "../../src/support/full-entry.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { attach, defineMethod } from "./attach.js";
import * as methods from "./core-methods.js";
import { Graph } from "./graph.js";

/** The build writes the names here, with a space between them. */
declare const OTHER_VERBS: string;

function standIn(owner: { prototype: object }, name: string): void {
  if (name in owner.prototype) return;
  defineMethod(owner, name, () =>
    within(name, () => {
      throw needsFullEntry("this verb");
    }),
  );
}

attach(methods);
for (const name of OTHER_VERBS.split(" ")) standIn(Graph, name);
standIn(DataFrame, "plot");
