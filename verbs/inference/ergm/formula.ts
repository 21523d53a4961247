import { statisticNames, type Term } from "../../../src/ergm/model.js";
import type { SampleSpace } from "../../../src/ergm/sample-space.js";
import { MAX_STATISTICS, recycled } from "../../../src/ergm/terms/arguments.js";
import { type TermName, TERMS } from "../../../src/ergm/terms/catalog.js";
import type { GraphKind } from "../../../src/ergm/terms/entry.js";
import type { GraphRecord } from "../../../src/record/record.js";
import { GraphError } from "../../../src/support/errors.js";
import { checkLimit } from "../../../src/support/limits.js";
import { show, suggest } from "../../../src/support/messages.js";
import { asList, checked, invalid, listOf } from "../../../src/support/options.js";
import { coefficient } from "./coefficients.js";
import { ErgmTerm, type ErgmTerms } from "./term-builder.js";
import { termContext } from "./term-context.js";

/** What a term needs, and the way out, where the graph is not of the kind that it suits. */
const NEEDS: Record<GraphKind, (space: SampleSpace) => string | false> = {
  any: () => false,
  directed: ({ directed }) =>
    !directed && "a directed graph. Leave it out, or use its undirected twin.",
  undirected: ({ directed }) =>
    directed && "an undirected graph. Use the terms for in- and out-degree.",
  twoMode: ({ modes }) => !modes && "two modes. Pass the first one's type as bipartite.",
};

const term = checked<ErgmTerm>(
  "a call of the builder, such as t.edges()",
  (value) => value instanceof ErgmTerm,
);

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
  const fixed = parts.map((part) => ({
    ...part,
    names: part.names.map((name) => `offset(${name})`),
    offset: values.splice(0, part.names.length),
  }));
  return new ErgmTerm(...fixed);
}

function readTerm(
  record: GraphRecord,
  space: SampleSpace,
  name: string,
  given: unknown[],
): ErgmTerm {
  if (!Object.hasOwn(TERMS, name)) {
    const wayOut = suggest(name, [...Object.keys(TERMS), "offset"]);
    throw new GraphError("invalidArgument", `there is no term ${show(name)}. ${wayOut}`);
  }
  const entry = name as TermName;
  const need = NEEDS[TERMS[entry].suits](space);
  if (need) throw new GraphError("unsuitableGraph", `the term ${name} needs ${need}`);
  checkArgumentCount(entry, given);
  const parts = [TERMS[entry].read(termContext(record, space, name), ...given)].flat();
  return new ErgmTerm(...parts.map((part) => ({ ...part, entry })));
}

/** An argument that a term would pass over is a mistake, such as an option of statnet's. */
function checkArgumentCount(entry: TermName, given: readonly unknown[]): void {
  const { arity } = TERMS[entry];
  const surplus = given.slice(arity).find((value) => value !== undefined);
  if (surplus === undefined) return;
  const allowed =
    arity === 0 ? "no arguments" : arity === 1 ? "no options" : `${arity} arguments at most`;
  throw new GraphError(
    "unknownOption",
    `the term ${entry} takes ${allowed}. Leave out ${show(surplus)}.`,
  );
}

/** It answers to any name, so that a term that does not exist is an error with a way out. */
function builderFor(record: GraphRecord, space: SampleSpace): ErgmTerms {
  return new Proxy({ ...TERMS, offset } as object as ErgmTerms, {
    get(_, name): unknown {
      if (typeof name === "symbol") return undefined;
      if (name === "offset") return offset;
      return (...given: unknown[]): ErgmTerm => readTerm(record, space, name, given);
    },
  });
}

export function readFormula(record: GraphRecord, space: SampleSpace, formula: unknown): Term[] {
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
    MAX_STATISTICS,
    "statistic",
    "Use fewer terms, or attributes with fewer values.",
  );
  const repeat = names.toSorted().find((name, at, sorted) => name === sorted[at - 1]);
  if (repeat === undefined) return terms;
  const wayOut = "Leave one out or, if they are covariates, give each a name.";
  throw new GraphError("invalidArgument", `two statistics are called ${show(repeat)}. ${wayOut}`);
}
