// Puts in the verbs of the core. Any other verb says where it is, until the full entry is imported.
import { within } from "../../src/support/errors.js";
import { needsFullEntry } from "../../src/support/full-entry.js";
import { DataFrame } from "../../src/table/data-frame.js";
import { attach, defineMethod } from "./attach.js";
import * as methods from "./core-methods.js";
import { Graph } from "./graph.js";

/** The build writes the names here, with a space between them. */
declare const OTHER_VERBS: string;

/**
 * They lie behind the prototype, where any real method hides them. V8 also fills a new object
 * several times as fast as a prototype.
 */
function addStandIns({ prototype }: { prototype: object }, names: readonly string[]): void {
  const standIns = {};
  for (const name of names) {
    defineMethod(standIns, name, () =>
      within(name, () => {
        throw needsFullEntry("this verb");
      }),
    );
  }
  Object.setPrototypeOf(prototype, standIns);
}

attach(methods);
addStandIns(Graph, OTHER_VERBS.split(" "));
addStandIns(DataFrame, ["plot"]);
