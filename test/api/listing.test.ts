import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../docs/scripts.js";

const ENTRIES = {
  graphverbs: "dist/types/index.d.ts",
  "graphverbs/testing": "dist/types/testing/index.d.ts",
};

/** The exports of each entry, and every declaration of ours that they lead to, without comments. */
function listing(): string {
  const paths = Object.values(ENTRIES).map((path) => join(ROOT, path));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const found = new Set<ts.Declaration>();
  const follow = (symbol: ts.Symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      if (found.has(declaration) || declaration.getSourceFile().fileName.includes("node_modules")) {
        continue;
      }
      if (ts.isSourceFile(declaration)) {
        checker.getExportsOfModule(target).forEach(follow);
      } else if (ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration)) {
        found.add(declaration);
        visit(declaration);
      }
    }
  };
  const visit = (node: ts.Node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) follow(symbol);
    ts.forEachChild(node, visit);
  };
  const heads = Object.keys(ENTRIES).map((entry, at) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(paths[at])!)!,
    );
    exported.forEach(follow);
    return [`# Exports of ${entry}`, ...exported.map(({ name }) => name).sort()].join("\n");
  });
  const printer = ts.createPrinter({ removeComments: true });
  const texts = [...found].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ""),
  );
  return (
    [
      ...heads,
      "# Declarations, among which a function with `this` is a method of Graph",
      ...texts.sort(),
    ].join("\n\n") + "\n"
  );
}

test("the public API is the one listed, and has no any in it", async () => {
  const text = listing();
  expect(text.match(/.*(?<!")\bany\b(?!").*/g)).toBeNull();
  await expect(text).toMatchFileSnapshot("public-api.txt");
});
