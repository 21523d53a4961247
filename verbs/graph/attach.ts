// Makes each verb a method of Graph, and has its errors carry its name.
import { within } from "../../src/support/errors.js";
import { Graph } from "./graph.js";
import * as methods from "./methods.js";

for (const [name, verb] of Object.entries(methods)) {
  function method(this: Graph, ...args: unknown[]): unknown {
    return within<unknown>(name, () => Reflect.apply(verb, this, args));
  }
  Object.defineProperty(Graph.prototype, name, {
    value: method,
    writable: true,
    configurable: true,
  });
}
