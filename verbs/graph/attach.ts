// Makes each verb a method of Graph, and has its errors carry its name.
import { within } from "../../src/support/errors.js";
import { listed } from "../../src/support/messages.js";
import { isLiteral } from "../../src/support/options.js";
import { warn } from "../../src/support/warnings.js";
import { Graph } from "./graph.js";

/** A function's `length` counts its optional arguments, but stops at a default or a rest. */
const HAS_UNCOUNTED_ARGUMENTS = /^[^)]*(?:=|\.\.\.)/;

function warnOfExtraOptions(
  name: string,
  verb: (...args: never) => unknown,
  args: readonly unknown[],
): void {
  const given = args
    .slice(verb.length)
    .filter(isLiteral)
    .flatMap((options) => Object.keys(options));
  if (given.length === 0 || HAS_UNCOUNTED_ARGUMENTS.test(String(verb))) return;
  warn(
    "noEffect",
    `${name}: takes no options there, so ${listed(given)} has no effect. Leave it out.`,
  );
}

export function attach(verbs: Record<string, (...args: never) => unknown>): void {
  for (const [name, verb] of Object.entries(verbs)) {
    defineMethod(Graph.prototype, name, function method(this: Graph, ...args: unknown[]): unknown {
      if (args.length > verb.length) warnOfExtraOptions(name, verb, args);
      return within<unknown>(name, () => Reflect.apply(verb, this, args));
    });
  }
}

export function defineMethod(owner: object, name: string, value: unknown): void {
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
