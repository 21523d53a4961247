// How the type of a graph follows its chain. Verbs are generic in the whole graph, `G`.
// A conditional type waits as long as its operand is a type parameter, as `N` is in a user's own
// verb. So the tests here are ones that the compiler can settle whatever `N` turns out to be.
// The `& {}` after a mapped type has an editor show the columns, and not how they came about.
import type { NoPromise, Present } from "../../src/table/data-frame.js";
import type { Row } from "../../src/table/values.js";
import type { Graph, MaySelect, SelectionState, TypesOf } from "./graph.js";

/** The columns that every node has. */
export interface NodeBase {
  id: number;
  type: string;
  label: string;
}

/** The columns that every edge has. */
export interface EdgeBase {
  id: number;
  from: number;
  to: number;
  rel: string;
}

/**
 * `T`, which does not go by the name of the alias that led to it. With that name, an error would
 * show the whole type of the graph, and each step of a chain would hold the one before it twice.
 */
type Unnamed<G, T> = [G] extends [unknown] ? T : T;

/** `unknown` as soon as there is one name, since that swallows the names that are still open. */
type AnyOf<Name> = Name extends unknown ? unknown : never;

/** Where no attribute is known, as in a plain `Graph`, any name is allowed. */
type Known<Attrs, Base> = {
  as: Base & Attrs & (unknown extends AnyOf<keyof Attrs> ? unknown : Row);
}["as"];

/** The columns of a graph's node table. */
export type NodesOf<G extends Graph> = Unnamed<G, Known<TypesOf<G>["nodes"], NodeBase>>;
/** The columns of a graph's edge table. */
export type EdgesOf<G extends Graph> = Unnamed<G, Known<TypesOf<G>["edges"], EdgeBase>>;

/** Like `Present`, with ends that can be compared whatever the other columns are. */
type PresentEdge<Attrs> = {
  readonly [Name in keyof Attrs]-?: Name extends "from" | "to"
    ? number
    : Exclude<Attrs[Name], undefined>;
};

/** A node as a callback sees it. */
export type NodeRow<G extends Graph> = Present<NodesOf<G>>;
/** An edge as a callback sees it. */
export type EdgeRow<G extends Graph> = PresentEdge<EdgesOf<G>>;

/** A selected row. Where the chain does not say what is selected, it may be a node or an edge. */
export type SelectedRow<G extends Graph> = ("nodes" extends TypesOf<G>["selection"]
  ? NodeRow<G>
  : unknown) &
  ("edges" extends TypesOf<G>["selection"] ? EdgeRow<G> : unknown);

/** The name of one of a graph's node attributes. */
export type NodeAttr<G extends Graph> = Unnamed<G, keyof NodesOf<G> & string>;
/** The name of one of a graph's edge attributes. */
export type EdgeAttr<G extends Graph> = Unnamed<G, keyof EdgesOf<G> & string>;

/** A row as it comes out of a graph: any value but those named in `Always` may be missing. */
export type Stored<Attrs, Always> = {
  [Name in keyof Attrs]-?: Name extends Always ? Attrs[Name] : Attrs[Name] | undefined;
};
/** A row of `getNodeDf()`. */
export type StoredNode<G extends Graph> = Stored<NodesOf<G>, "id">;
/** A row of `getEdgeDf()`. */
export type StoredEdge<G extends Graph> = Stored<EdgesOf<G>, "id" | "from" | "to">;

export type NodeCondition<G extends Graph, Result = unknown> = (
  node: NodeRow<G>,
) => NoPromise<Result>;
export type EdgeCondition<G extends Graph, Result = unknown> = (
  edge: EdgeRow<G>,
) => NoPromise<Result>;

/** A node's ID, or its label. */
export type NodeName = number | string;
/** A value, or a function of the graph that gives it. */
export type FromGraph<G, T> = T | ((graph: G) => T);
/** One node or several. */
export type Nodes<G = Graph> = FromGraph<G, NodeName | readonly NodeName[]>;
/** One edge ID or several. */
export type Edges<G = Graph> = FromGraph<G, number | readonly number[]>;

/** One value for every row, a list with a value for each row, or a function of the row. */
export type PerRow<T, R = Row> =
  T | null | readonly (T | null | undefined)[] | ((row: R) => T | null | undefined);

/** Like {@link PerRow}, for values of any type. */
export type AnyPerRow<R = Row> = {} | null | undefined | ((row: R) => unknown);

/** The type of the cells that a {@link PerRow} value fills. */
export type CellOf<Given> = Widened<
  Given extends (row: never) => infer Cell
    ? Cell
    : Given extends string
      ? Given
      : Given extends ArrayLike<infer Cell>
        ? Cell
        : Given
>;

type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : Exclude<T, null | undefined>;

/** The columns that an object of {@link PerRow} values makes. */
export type CellsOf<Given> = { -readonly [Name in keyof Given]-?: CellOf<Given[Name]> } & {};

/** The columns that a table of these rows makes. */
export type ColumnsOf<R> = { -readonly [Name in keyof R]-?: Widened<R[Name]> } & {};

/** `Omit`, but it keeps the known columns beside an index signature. */
export type Without<Attrs, Names> = [Names] extends [never]
  ? Attrs
  : { [Name in keyof Attrs as Name extends Names ? never : Name]: Attrs[Name] } & {};

type NamesIn<Attrs> = keyof {
  [Name in keyof Attrs as string extends Name ? never : Name]: unknown;
};
type OwnNames<Attrs> = Exclude<NamesIn<Attrs>, keyof NodeBase | keyof EdgeBase>;

/** The type of a column, or `unknown` if the table is not known to have it. */
type CellIn<Attrs, Name extends PropertyKey> = { of: Attrs } extends {
  of: { id: number } & { [Key in Name]?: infer Cell };
}
  ? Cell
  : unknown;

type Lacking<Old, Name> = Name extends string
  ? unknown extends CellIn<Old, Name>
    ? Name
    : never
  : never;

type UnlessSame<A, B, Result> = [A, B] extends [B, A] ? never : Result;

/** The columns that `Old` has already, with another type. */
type Retyped<
  Old,
  New,
  Name = Exclude<OwnNames<New>, Lacking<Old, OwnNames<New>>>,
> = Name extends keyof New ? UnlessSame<CellIn<Old, Name>, New[Name], Name> : never;

/** Intersections stay flat however long the chain, so only a column that changes type is mapped. */
type Extended<Old, New, Added = Lacking<Old, OwnNames<New>>> = [keyof New] extends [never]
  ? Old
  : [Added | (string extends keyof New ? string : never)] extends [never]
    ? Old
    : Old & New;

/** The columns once `New` has been written to every row. */
export type Replaced<Old, New, Changed = Retyped<Old, New>> = [Changed] extends [never]
  ? Extended<Old, New>
  : Without<Old, Changed> & New;

/** The columns once `New` has been written to some rows: a column may then hold both types. */
export type Merged<Old, New, Changed = Retyped<Old, New>> = [Changed] extends [never]
  ? Extended<Old, New>
  : Without<Old & New, Changed> & {
      [Name in Changed & keyof Old & keyof New]: Old[Name] | New[Name];
    };

/**
 * A graph like `G`, with these node columns, edge columns and selection. The object around it has
 * the compiler work it out at once, even if `G` is a type parameter.
 */
export type Reshaped<
  G extends Graph,
  N = NodesOf<G>,
  E = EdgesOf<G>,
  S extends SelectionState = TypesOf<G>["selection"],
> = { as: Graph<NodeBase & N, EdgeBase & E, S> }["as"];

/** `G` with a selection of this kind. */
export type Selected<G extends Graph, S extends SelectionState> = Reshaped<
  G,
  NodesOf<G>,
  EdgesOf<G>,
  S
>;

/** `G` once some of its nodes and edges have got these columns. */
export type Grown<G extends Graph, N, E = {}> = Reshaped<
  G,
  Merged<NodesOf<G>, Without<N, keyof NodeBase>>,
  Merged<EdgesOf<G>, Without<E, keyof EdgeBase>>
>;

/** Columns whose names a verb fixes. The wait for `G` keeps a clash with an old column in sight. */
export type Fixed<G, Columns> = G extends unknown ? Columns : never;

/** `G` once all of its nodes and edges have got these columns. */
export type Rewritten<G extends Graph, N, E = {}> = Reshaped<
  G,
  Replaced<NodesOf<G>, Without<N, keyof NodeBase>>,
  Replaced<EdgesOf<G>, Without<E, keyof EdgeBase>>
>;

/** `G`, if its chain may have selected this kind; if not, a type that says what is wrong. */
export type Selecting<G extends Graph, Kind extends SelectionState> = G &
  ([Kind & TypesOf<G>["selection"]] extends [never]
    ? MaySelect<Kind> | { error: `this verb needs a selection of ${Kind}` }
    : unknown);

/** Options whose type is inferred, and in which a misspelt name still does not compile. */
export type Only<Given, Shape> = Given & { [Name in Exclude<keyof Given, keyof Shape>]: never };
