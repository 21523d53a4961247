// What the mutation tests change, and the test folders that must notice. `sample` is a number of
// functions, drawn by the seed; without it the whole folder is mutated. Tests that
// start other processes or threads need `inProcesses`, which is slower.
const STORE = ["src/{table,record}", "verbs/graph/values.test.ts"];

export const AREAS = {
  table: { folder: "src/table", tests: STORE },
  record: {
    folder: "src/record",
    tests: [...STORE, "verbs/paths/routes*.test.ts", "properties/routes.test.ts"],
  },
  selections: { folder: "selections", tests: ["selections", "verbs/select"] },
  support: {
    folder: "src/support",
    sample: 20,
    tests: ["src/support", ...STORE, "verbs/files/csv.test.ts"],
  },
  platform: { folder: "src/platform", sample: 14, tests: ["src/platform"], inProcesses: true },
  numeric: {
    folder: "src/numeric",
    sample: 15,
    tests: ["src/numeric", "properties/sparse-answers.test.ts"],
  },
  algorithms: {
    folder: "src/algorithms",
    except: "src/algorithms/layouts",
    sample: 25,
    tests: [
      "src/algorithms/{communities,generators}",
      "verbs/{paths,measures,subgroups,reshape}",
      "verbs/build/generate.test.ts",
      "properties/{measures,subgroups}.test.ts",
    ],
  },
  measures: {
    folder: "verbs/measures",
    tests: ["verbs/measures/{centralities,degrees,whole-graph,progress}.test.ts"],
  },
  layouts: {
    folder: "src/algorithms/layouts",
    sample: 20,
    tests: ["src/algorithms/layouts"],
  },
  stats: { folder: "src/stats", sample: 12, tests: ["src/stats", "verbs/{inference,positions}"] },
  ergm: {
    folder: "src/ergm",
    sample: 15,
    tests: [
      "src/ergm/{terms,extremes,small-fits,search,proposals,sampling,goodness-of-fit}.test.ts",
      "properties/ergm-terms.test.ts",
    ],
  },
  formats: {
    folder: "src/formats",
    sample: 25,
    tests: ["src/formats", "verbs/files"],
  },
  render: { folder: "render", sample: 20, tests: ["render", "verbs/draw"] },
  verbs: {
    folder: "verbs",
    except: "verbs/measures",
    sample: 30,
    tests: [
      "verbs/*/!(threads|drawing).test.ts",
      "selections",
      "render/dot",
      "src/ergm/{terms,goodness-of-fit}.test.ts",
      "src/formats/{workbooks,matrices-and-lists}.test.ts",
    ],
  },
  testing: { folder: "testing", sample: 8, tests: ["testing"] },
};
