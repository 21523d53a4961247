import { statisticNames, type Term } from "../../../src/ergm/model.js";
import type { Space } from "../../../src/ergm/sample-space.js";
import type { OwnChange } from "../../../src/ergm/terms/custom.js";
import { networkOf } from "../../../src/record/network-cache.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { GraphError } from "../../../src/support/errors.js";
import { checkLimit } from "../../../src/support/limits.js";
import { mapList, repeated } from "../../../src/support/lists.js";
import { counted, listed, show, suggest } from "../../../src/support/messages.js";
import {
  asList,
  callback,
  checked,
  finite,
  flag,
  invalid,
  listOf,
  numberThat,
  optional,
  readOptions,
  text,
} from "../../../src/support/options.js";
import { covariateTerms, MOST_STATISTICS } from "./covariate-terms.js";
import { structureTerms } from "./structure-terms.js";
import { ErgmTerm, type ErgmTerms } from "./term-builder.js";

const DIRECTED_ONLY =
  /^(mutual|asymmetric|[tc]triple|sender|receiver|(node|gw)?[io](star|degree|cov|factor))$/;
const UNDIRECTED_ONLY = /^(concurrent|kstar|degree|gwdegree)$/;
const TWO_MODE_ONLY = /^b[12]/;

/** An infinite coefficient forbids, or forces, what its statistic counts. */
export const coefficient = numberThat("a number", (value) => !Number.isNaN(value));

const term = checked<ErgmTerm>(
  "a call of the builder, such as t.edges()",
  (value) => value instanceof ErgmTerm,
);

function checkKind(name: string, { directed, modes }: Space): void {
  const refuse = (need: string): never => {
    throw new GraphError("unsuitableGraph", `the term ${name} needs ${need}`);
  };
  if (!directed && DIRECTED_ONLY.test(name)) {
    refuse("a directed graph. Leave it out, or use its undirected twin.");
  }
  if (directed && UNDIRECTED_ONLY.test(name)) {
    refuse("an undirected graph. Use the terms for in- and out-degree.");
  }
  if (!modes && TWO_MODE_ONLY.test(name)) {
    refuse("two modes. Pass the first one's type as bipartite.");
  }
}

/** Checks that there is one number for each name. */
export function oneEach(
  values: readonly number[],
  names: readonly string[],
  what: string,
): number[] {
  if (values.length === names.length) return [...values];
  const found = `${what} has ${counted(values.length, "number")} for ${listed(names)}`;
  throw new GraphError("wrongLength", `${found}. Give ${names.length}, in that order.`);
}

const recycled = (values: number[], names: readonly string[], what: string): number[] =>
  oneEach(values.length === 1 ? repeated(values[0], names.length) : values, names, what);

function offset(given: unknown, value: unknown): ErgmTerm {
  const { parts, names } = term(given, "the term of an offset");
  const values = recycled(
    listOf(coefficient)(value, "the value of an offset"),
    names,
    "the offset",
  );
  if (parts.some(({ curve }) => curve)) {
    throw new GraphError("invalidArgument", "a curved term cannot be an offset. Fix its decay.");
  }
  const held = parts.map((part) => ({
    ...part,
    names: part.names.map((name) => `offset(${name})`),
    offset: values.splice(0, part.names.length),
  }));
  return new ErgmTerm(...held);
}

function custom({ nodes }: GraphRecord, definition: unknown): ErgmTerm {
  const {
    name: names,
    change,
    empty,
    independent,
  } = readOptions(definition, {
    name: listOf(text),
    change: callback<OwnChange>(),
    empty: optional(listOf(finite), [0]),
    independent: optional(flag, false),
  });
  const rows = Object.freeze(mapList(nodes.rows.slots(), (slot) => Object.freeze(nodes.row(slot))));
  const rule: Term["rule"] = ["custom", change, names, rows];
  return new ErgmTerm({
    names,
    rule,
    empty: recycled(empty, names, "empty"),
    independent,
    triadic: !independent,
  });
}

/**
 * Asking for a term that does not exist, or does not suit the graph, is an error with a way out.
 */
function builderFor(record: GraphRecord, space: Space): ErgmTerms {
  const terms: ErgmTerms = {
    ...structureTerms(networkOf(record), space),
    ...covariateTerms(record, space),
    offset,
    custom: (definition) => custom(record, definition),
  };
  return new Proxy(terms, {
    get(target, name): unknown {
      if (typeof name === "symbol") return undefined;
      return (...given: unknown[]): unknown => {
        if (!Object.hasOwn(target, name)) {
          const wayOut = suggest(name, Object.keys(target));
          throw new GraphError("invalidArgument", `there is no term ${show(name)}. ${wayOut}`);
        }
        checkKind(name, space);
        return Reflect.apply(target[name as keyof ErgmTerms], target, given);
      };
    },
  });
}

export function readFormula(record: GraphRecord, space: Space, formula: unknown): Term[] {
  if (typeof formula !== "function") {
    throw invalid("the terms", "a function such as (t) => [t.edges()]", formula);
  }
  const given = asList(formula(builderFor(record, space))).flat();
  const terms = given.flatMap((item) => term(item, "each term").parts);
  const names = statisticNames(terms);
  if (names.length === 0) {
    throw new GraphError("invalidArgument", "the model has no statistics. Start with t.edges().");
  }
  checkLimit(
    names.length,
    MOST_STATISTICS,
    "statistic",
    "Use fewer terms, or attributes with fewer values.",
  );
  const repeat = names.toSorted().find((name, at, sorted) => name === sorted[at - 1]);
  if (repeat === undefined) return terms;
  const wayOut = "Leave one out or, if they are covariates, give each a name.";
  throw new GraphError("invalidArgument", `two statistics are called ${show(repeat)}. ${wayOut}`);
}
