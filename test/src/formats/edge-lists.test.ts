import { gzipSync } from "node:zlib";
import fc from "fast-check";
import {
  createGraph,
  type Graph,
  graphFromDataFrame,
  importGraph,
  parseGraph,
  readCsv,
} from "graphverbs";
import { describe, expect, test } from "vitest";
import { errorOf, takeWarnings } from "../../support.js";
import { fileOf, linksOf, warningText } from "./support.js";

const READERS: Record<string, (path: string) => Graph> = {
  importGraph: (path) => importGraph(path),
  graphFromDataFrame: (path) => graphFromDataFrame(path),
  createGraph: (path) => createGraph({ edgesDf: path }),
  addEdgesFromTable: (path) => createGraph().addEdgesFromTable(path, { onUnmatched: "add" }),
};
const read = (text: string) => parseGraph(text, "edgelist");
const rows = "Ann,Bo\nBo,Cy\n";

describe.each(Object.entries(READERS))("%s", (_, readFile) => {
  test.each(
    Object.entries({
      "no header": rows,
      "from and to": `from,to\n${rows}`,
      "roles for names": `parent,child\n${rows}`,
      "a stem numbered twice": `node1,node2\n${rows}`,
      "a stem with letters": `geneA,geneB\n${rows}`,
      "names in camel case": `sourceNodeId,targetNodeId\n${rows}`,
      "text above numbers": "who,whom,n\nAnn,Bo,1\nBo,Cy,2\n",
      "text above dates": "who,whom,when\nAnn,Bo,2020-01-01\nBo,Cy,2021-02-03\n",
      "years for names": "who,whom,2019,n\nAnn,Bo,1,1\nBo,Cy,2,1\n",
      "a known attribute": "who,whom,type\nAnn,Bo,knows\nBo,Cy,pays\n",
      "the target first": "target,source\nBo,Ann\nCy,Bo\n",
      "an id first": "id,src,dst\n1,Ann,Bo\n2,Bo,Cy\n",
      "the index of pandas": ",who,whom\n0,Ann,Bo\n1,Bo,Cy\n",
      "the row names of R": '"from" "to"\n"1" "Ann" "Bo"\n"2" "Bo" "Cy"\n',
      "exact names": "source_type,source,target_type,target\nx,Ann,y,Bo\nx,Bo,y,Cy\n",
      "Neo4j's names": ":START_ID(P),part,:END_ID(P)\nAnn,x,Bo\nBo,y,Cy\n",
      "NumPy's header": `# source,target\n${rows}`,
      "a title": `Who knows whom\nSpring survey\n\nfrom,to\n${rows}`,
      "a title and tabs": "Who knows whom\nfrom\tto\nAnn\tBo\nBo\tCy\n",
      "a title and spaces": "Who knows whom\nfrom to\nAnn Bo\nBo Cy\n",
      "a stray note": "from,to,,\nAnn,Bo,,\nBo,Cy,,ask\n",
      "a line under the header": "from|to\n----|---\nAnn|Bo\nBo|Cy\n",
      comments: '# a "note, here\n% more\nAnn Bo # first\n# Bo Di\nBo Cy\n',
      "tabs that line up": "Ann\t\tBo\nBo\tCy\n",
      "tabs and spaces": "Ann\tBo\nBo Cy\n",
      "spaces, then a tab": "Ann Bo\t0.5\nBo Cy\t2\n",
      "no-break spaces": "from,to\n\u00A0Ann,Bo\u00A0\nBo,\u3000Cy\n",
      "two returns": `from,to\n${rows}`.replaceAll("\n", "\r\r\n"),
      "files pasted side by side": "from\r,to\nAnn\r,Bo\nBo\r,Cy\n",
      gzip: gzipSync(`from,to\n${rows}`),
    }),
  )("reads a file with %s", (_, content) => {
    expect(linksOf(readFile(fileOf(content)))).toBe("Ann>Bo Bo>Cy");
  });

  test.each([
    ["from,to\n1.1,1.10\n1.10,1e3\n", "1.1>1.10 1.10>1e3"],
    ["from,to\n007,7\n7,TRUE\n", "007>7 7>TRUE"],
    ["from,to\n0,1\n1,2\n", "0>1 1>2"],
    ["9007199254740993 9007199254740992\n", "9007199254740993>9007199254740992"],
    ["from,to\nNA,US\nDE,NA\n", "NA>US DE>NA"],
    ["from,to\n#red,#blue\nann,#blue\n", "#red>#blue ann>#blue"],
    ["n1 n2\nn3 n4\n", "n1>n2 n3>n4"],
    ["source target 3\nsource a 2\n", "source>target source>a"],
    ["from,to\nto,be\n", "to>be"],
  ])("keeps the names of %j", (text, links) => {
    const graph = readFile(fileOf(text));
    expect(linksOf(graph)).toBe(links);
  });

  test.each([
    ["from,to,n\nAnn,Bo,1\nBo,Cy,2\nTotal,,3\n", 'line 4 ("Total", "3") is left out'],
    [`from,to\n${rows}\nSource: a survey\n`, "line 5"],
    ["from\tto\nAnn\tBo\nBo\tCy\nSource: survey\n", "line 4"],
    ["from,to\nAnn,Bo\nfrom,to\nBo,Cy\n", "the header again"],
    ["from,to,km\n,,(km)\nAnn,Bo,1\nBo,Cy,2\n", "the units"],
    ["from,to\nAnn,Bo\n#Ann,Cy\nBo,Cy\nAnn\n", "as a comment"],
  ])("says what it leaves out of %j", (text, words) => {
    const path = fileOf(text);
    expect(linksOf(readFile(path))).toBe("Ann>Bo Bo>Cy");
    expect(warningText()).toMatch(new RegExp(`edges.csv, .*${words.replace(/[()]/g, "\\$&")}`));
  });

  test("refuses a name with a bare comma, by its file and line", () => {
    const { message } = errorOf(() => readFile(fileOf("from,to\nAnn,Bo\nLee, Kim,Bo\n")));
    expect(message).toMatch(/edges\.csv, line 3: the row has 3 cells.*Quote/);
  });

  test("takes Gephi's weights", () => {
    const graph = readFile(fileOf("Source,Target,Type,Weight\na,b,Directed,2\n"));
    expect(graph.getEdgeAttrs("weight")).toEqual([2]);
  });
});

describe("the first row", () => {
  test("that only may be a header gets a warning, and the option settles it", () => {
    const path = fileOf("Mentor,Pupil\nAnn,Bob\nBob,Cyd\n");
    expect(importGraph(path).countEdges()).toBe(3);
    expect(warningText()).toMatch(/line 1 \("Mentor", "Pupil"\) is read as an edge.*header: true/);
    expect(graphFromDataFrame(path).countEdges()).toBe(2);
    expect(warningText()).toContain("is read as the header");
    expect(importGraph(path, { header: true }).countEdges()).toBe(2);
    expect(graphFromDataFrame(path, { header: false }).countEdges()).toBe(3);
    expect(importGraph(path, { from: "Pupil" }).getEdges({ returnValues: "label" })[0]).toBe(
      "Bob->Ann",
    );
  });

  test("that is unlike the others is a header, which only a graph file does not expect", () => {
    const path = fileOf(`giver,taker\n${rows}`);
    expect(linksOf(graphFromDataFrame(path))).toBe("Ann>Bo Bo>Cy");
    expect(takeWarnings()).toEqual([]);
    expect(linksOf(importGraph(path))).toBe("Ann>Bo Bo>Cy");
    expect(warningText()).toContain("is read as the header");
  });

  test("is quietly an edge among short names, or in a list of separate pairs", () => {
    expect(linksOf(read("a,b\nc,d\n"))).toBe("a>b c>d");
    expect(linksOf(read("ann bob\ncyd dee\n"))).toBe("ann>bob cyd>dee");
    expect(takeWarnings()).toEqual([]);
    expect(read("giver taker\nann bob\nbob cyd\n").countEdges()).toBe(3);
    expect(warningText()).toContain("may be a header");
  });

  test("that counts the nodes and edges gets a warning", () => {
    const text = `12 11\n${Array.from({ length: 11 }, (_, at) => `${at + 1} ${at + 2}\n`).join("")}`;
    expect(read(text).countEdges()).toBe(12);
    expect(warningText()).toContain("may count the nodes and edges");
    expect(parseGraph(text, "edgelist", { skip: 1 }).countEdges()).toBe(11);
  });

  test("that readCsv took for a header is missed", () => {
    expect(graphFromDataFrame(readCsv(fileOf(rows))).countEdges()).toBe(1);
    expect(warningText()).toContain("header: false");
    const frame = readCsv(fileOf("Ann,Bo,4\nBo,Cy,5\n"), { header: false });
    expect(graphFromDataFrame(frame).getEdgeAttrs("weight")).toEqual([4, 5]);
  });
});

describe.each([
  ["a file", (text: string) => graphFromDataFrame(fileOf(text), { header: false })],
  ["a frame", (text: string) => graphFromDataFrame(readCsv(fileOf(text), { header: false }))],
])("the unnamed third column of %s", (_, graphOf: (text: string) => Graph) => {
  test("holds relations, though its first cell is empty", () => {
    const graph = graphOf("Ann,Bo,\nBo,Cy,likes\n");
    expect(graph.getEdgeAttrs("rel")).toEqual([undefined, "likes"]);
  });

  test("holds weights, among which a word is a slip", () => {
    const { message } = errorOf(() => graphOf("Ann,Bo,1\nBo,Cy,2\nCy,Di,three\n"));
    expect(message).toMatch(/(line|row) 3.* not a number/);
  });
});

describe("the ends", () => {
  test("are found by name among other columns, but not in a span of time", () => {
    expect(linksOf(read("head,relation,tail\nAnn,knows,Bo\n"))).toBe("Ann>Bo");
    expect(linksOf(read("year,kind,origin,dest\n2020,x,Ann,Bo\n"))).toBe("Ann>Bo");
    expect(linksOf(read("who,whom,from_date,to_date,n\nAnn,Bo,x,y,1\n"))).toBe("Ann>Bo");
    expect(takeWarnings()).toEqual([]);
    expect(linksOf(read("who,whom,from,to\nAnn,Bo,2001,2003\n"))).toBe("Ann>Bo");
    expect(warningText()).toContain('from "who" to "whom", and not from "from" to "to"');
  });

  test("are doubted in what looks like a table of nodes", () => {
    read("id,label,age\n1,Ann,30\n");
    expect(warningText()).toContain("a table of nodes");
    read("name,age\nAnn,30\nBo,41\n");
    expect(warningText()).toContain("a table of nodes");
    // Neither of these gets a warning.
    read("name,club\nAnn,1\nAnn,2\n");
    read("name,boss,since\nAnn,Bo,2001\nBo,Cy,2004\n");
    expect(warningText()).toBe("");
    read("to,weight\nAnn,3\n");
    expect(warningText()).toContain("seems to be missing");
  });

  test("get a warning if one name is in two forms of Unicode", () => {
    expect(read("A\u030Asa Bo\nBo \u00C5sa\n").countNodes()).toBe(3);
    expect(warningText()).toContain("two forms of Unicode");
  });

  test("may be named", () => {
    const text = "a,b,c\n1,2,3\n";
    expect(linksOf(parseGraph(text, "edgelist", { from: "c", to: "a" }))).toBe("3>1");
    expect(linksOf(parseGraph(text, "edgelist", { to: "a" }))).toBe("2>1");
    expect(errorOf(() => parseGraph(text, "edgelist", { from: "d" })).code).toBe("unknownColumn");
  });

  test.each([
    ["from,to\nAnn,Bo\nCy,\n", "line 3"],
    ["from,to\n1,2\n2,NA\n", "line 3"],
    ['"from","to"\n"Ann","Bo"\nNA,"Bo"\n', "line 3"],
  ])("must both be there: %j", (text, line) => {
    expect(errorOf(() => read(text)).message).toContain(`${line}: an edge lacks one of its ends`);
  });

  test("may be NA, or 2.0 for 2, with a warning that textColumns settles", () => {
    expect(linksOf(read("from,to\nAnn,NA\n"))).toBe("Ann>NA");
    expect(warningText()).toContain("line 2: NA is read as the name");
    const floats = "from,to\n1,2.0\n2,3.0\n";
    expect(linksOf(read(floats))).toBe("1>2 2>3");
    expect(warningText()).toContain('"2" and "2.0"');
    expect(parseGraph(floats, "edgelist", { textColumns: "to" }).countNodes()).toBe(4);
  });
});

describe("the other columns", () => {
  test("keep their places when a cell between tabs is empty", () => {
    const graph = read("source\ttarget\tweight\tyear\na\tb\t\t2001\nb\tc\t3\t2002\n");
    expect(graph.getEdgeDf().toColumns()).toMatchObject({
      weight: [undefined, 3],
      year: [2001, 2002],
    });
  });

  test("are weights or relations where they have no names", () => {
    expect(read("a b 1,5\nb c\n").getEdgeAttrs("weight")).toEqual([1.5, undefined]);
    expect(read("a b －１．５\n").getEdgeAttrs("weight")).toEqual([-1.5]);
    expect(read("a b knows 3\nb c pays 4\n").getEdge(2)).toMatchObject({
      rel: "pays",
      column_4: 4,
    });
  });

  test("may be NetworkX's dictionaries", () => {
    const text = String.raw`0 1 {'weight': np.float64(4.5), 'note': "it's, {x}\n\xe9", 'ok': True}
1 2 {}
2 3 {'tags': ['a', (1, 2)], 'more': {'n': None, 'big': 12345678901234567891}, 'weight': -inf}`;
    expect(parseGraph(text).getEdgeDf().toColumns()).toMatchObject({
      weight: [4.5, undefined, -Infinity],
      note: ["it's, {x}\né", undefined, undefined],
      ok: [true, undefined, undefined],
      tags: [undefined, undefined, ["a", [1, 2]]],
      more: [undefined, undefined, { big: "12345678901234567891" }],
    });
    expect(linksOf(parseGraph("Ann Lee\tBo\t{'a': 1, 'b': 2}\n"))).toBe("Ann Lee>Bo");
    expect(errorOf(() => parseGraph("Ann Lee Bo {}\n")).message).toContain("3 names before");
    expect(errorOf(() => parseGraph("a b {'x': Thing()}\n")).message).toContain("line 1");
  });

  test("may give the direction, as Gephi's do", () => {
    const types = (second: string) => `Source,Target,Type\n1,2,Undirected\n2,3,${second}\n`;
    expect(read(types("undirected")).isGraphDirected()).toBe(false);
    expect(graphFromDataFrame(readCsv(fileOf(types("Undirected")))).isGraphDirected()).toBe(false);
    expect(read(types("Directed")).getEdgeAttrs("dir")).toEqual(["none", undefined]);
    expect(read(types("friend")).isGraphDirected()).toBe(true);
  });

  test.each([
    ["New York Boston\nBoston Miami\n", "line 2: the row has 2 cells and the first has 3"],
    ["Ann Lee Bo Kim\nBo Kim Cy Day\n", "though it names a node"],
  ])("get a warning if they may be more of the names: %j", (text, words) => {
    importGraph(fileOf(text, "a.edges"), { header: false });
    expect(warningText()).toContain(words);
  });
});

describe("comments", () => {
  const text = "ann bo\n#red bo\nbo cy\n";

  test("that could be edges get a warning, and the option settles it", () => {
    expect(linksOf(read(text))).toBe("ann>bo bo>cy");
    expect(warningText()).toMatch(/line 2 .* comment.*comments: true or false/);
    expect(read(text.replaceAll(" ", ",")).countEdges()).toBe(3);
    expect(warningText()).toContain("is read as an edge");
    expect(parseGraph(text, "edgelist", { comments: false }).countEdges()).toBe(3);
    expect(parseGraph("a,#b\n#b,a\na,c\n", "edgelist", { comments: true }).countEdges()).toBe(2);
  });

  test("among numbers, or at the top, are sure", () => {
    expect(linksOf(read("#Directed graph\n1 2\n#2 3\n2 4\n"))).toBe("1>2 2>4");
    expect(linksOf(read("#my network\nann bo\nbo cy\n"))).toBe("ann>bo bo>cy");
  });

  test("may say that the graph is undirected, or has two modes", () => {
    expect(read("# Undirected\na b\n").isGraphDirected()).toBe(false);
    expect(read("% bip unweighted\n1 1\n").isGraphDirected()).toBe(true);
    expect(warningText()).toContain("two modes");
  });
});

test.each(["", "from,to\n", "# nothing\n"])("an empty list gets a warning: %j", (text) => {
  expect(read(text).countEdges()).toBe(0);
  expect(takeWarnings()).toMatchObject([
    { code: "guessed", message: expect.stringMatching(/no edges/) },
  ]);
});

test("a row of one cell is a node, which in a table needs saying", () => {
  expect(read("a b\nc\n").getNodeAttrs("label")).toEqual(["a", "b", "c"]);
  expect(takeWarnings()).toEqual([]);
  expect(read("from,to\na,b\nc\nb,d\n").countNodes()).toBe(4);
  expect(warningText()).toContain('line 3 has only "c"');
  expect(errorOf(() => graphFromDataFrame(fileOf("name\nAnn Lee\nBo Kim\n"))).message).toContain(
    "one column",
  );
  takeWarnings();
});

test("a written list reads back without a guess, whatever its names", () => {
  const names = [
    "parent",
    "child",
    "from",
    "to",
    "node1",
    "node2",
    "Ann Lee",
    "0",
    "1",
    "2",
    "x",
    "weight",
  ];
  const edge = fc.tuple(fc.constantFrom(...names), fc.constantFrom(...names), fc.nat(2));
  const property = fc.property(
    fc.array(edge, { minLength: 1, maxLength: 4 }),
    fc.boolean(),
    (edges, directed) => {
      const graph = graphFromDataFrame(edges, { directed });
      const text = graph.formatGraph("edgelist");
      const again = parseGraph(text);
      expect([linksOf(again), again.isGraphDirected()]).toEqual([linksOf(graph), directed]);
      expect([text.includes("#"), takeWarnings()]).toEqual([false, []]);
    },
  );
  fc.assert(property, { numRuns: 500 });
});
