import { countBits, largest } from "../../numeric/vectors.js";
import type { Neighbors } from "../../record/network.js";
import { checkLimit } from "../../support/limits.js";
import { laterNeighbors, rowLengths } from "../structure/neighbors.js";

/** A graph of 3k nodes can have 3ᵏ maximal cliques, so even counting them needs a limit. */
const MAX_CLIQUES = 50_000_000;

/** Hears of a clique: the first `size` of `members`. It may return a new least size. */
export type CliqueVisitor = (members: Int32Array, size: number) => number | void;

/** One level of the recursion. Its sets hold the local numbers of the root's neighbours. */
interface Frame {
  /** P, as bits: the nodes that are joined to the whole clique so far, and may extend it. */
  readonly candidates: Int32Array;
  /** The candidates that are not joined to the pivot, and have not had their turn. */
  readonly branches: Int32Array;
  /** X, as a list: the nodes that are joined to the whole clique, but have had their turn. */
  readonly excluded: number[];
  excludedCount: number;
}

// A bit set has 32 members to a word. A shift takes its count modulo 32, so `1 << member` is the
// member's bit within its word.
const wordOf = (member: number): number => member >> 5;
const wordsFor = (count: number): number => wordOf(count + 31);
const firstMember = (word: number, bits: number): number =>
  32 * word + 31 - Math.clz32(bits & -bits);

/**
 * Bron and Kerbosch (1973) with the pivot of Tomita et al. (2006). As in Eppstein, Löffler and
 * Strash (2010), a root's later neighbours in degeneracy order are its candidates, and its earlier
 * ones are excluded, so that the bit sets are no longer than the degeneracy.
 */
export class BronKerbosch {
  private readonly rows: Neighbors;
  private readonly later: Neighbors;
  private readonly visit: CliqueVisitor;
  private minSize: number;
  private cliqueCount: number = 0;
  /** R: the clique so far, which has one node more than the depth. */
  private readonly clique: Int32Array;
  private readonly frames: Frame[] = [];
  /** The local number of each of the root's candidates, and -1 for other nodes. */
  private readonly localNumbers: Int32Array;
  /** A bit set for each candidate, then for each excluded node: the candidates joined to it. */
  private adjacency: Int32Array = new Int32Array(0);
  private wordCount: number = 0;
  private readonly maxWordCount: number;
  private readonly uncolored: Int32Array;
  private readonly colorable: Int32Array;

  constructor(rows: Neighbors, ranks: Int32Array, minSize: number, visit: CliqueVisitor) {
    this.rows = rows;
    this.later = laterNeighbors(rows, ranks);
    this.minSize = minSize;
    this.visit = visit;
    const degeneracy = largest(rowLengths(this.later));
    this.clique = new Int32Array(degeneracy + 1);
    this.localNumbers = new Int32Array(rows.nodeCount).fill(-1);
    this.maxWordCount = wordsFor(degeneracy);
    this.uncolored = new Int32Array(this.maxWordCount);
    this.colorable = new Int32Array(this.maxWordCount);
  }

  /** Finds the cliques whose earliest node is the root. */
  from(root: number): void {
    const { rows, later, clique } = this;
    const firstArc = later.offsets[root];
    const candidateCount = later.offsets[root + 1] - firstArc;
    if (candidateCount + 1 < this.minSize) return;
    clique[0] = root;
    if (candidateCount === 0) {
      const isIsolate = rows.offsets[root] === rows.offsets[root + 1];
      if (isIsolate) this.reportClique(1);
      return;
    }
    this.setUpRoot(root, firstArc, candidateCount);
    let depth = this.enter(0) ? 0 : -1;
    while (depth >= 0) {
      const candidate = this.nextBranch(depth);
      if (candidate < 0) {
        depth--;
      } else {
        clique[depth + 1] = later.neighbors[firstArc + candidate];
        if (this.enter(depth + 1)) depth++;
      }
    }
  }

  /** Fills the first frame, and the adjacency among the root's neighbours. */
  private setUpRoot(root: number, firstArc: number, candidateCount: number): void {
    const { rows, later, localNumbers } = this;
    this.clearAdjacency(rows.offsets[root + 1] - rows.offsets[root], candidateCount);
    const frame = this.frameAt(0);
    frame.excludedCount = 0;
    for (let word = 0; word < this.wordCount; word++) frame.candidates[word] = 0;
    for (let local = 0; local < candidateCount; local++) {
      localNumbers[later.neighbors[firstArc + local]] = local;
      frame.candidates[wordOf(local)] |= 1 << local;
    }
    for (let at = rows.offsets[root]; at < rows.offsets[root + 1]; at++) {
      const node = rows.neighbors[at];
      const isCandidate = localNumbers[node] >= 0;
      const local = isCandidate ? localNumbers[node] : candidateCount + frame.excludedCount;
      const isJoined = this.joinToCandidates(node, local, isCandidate);
      if (isJoined && !isCandidate) frame.excluded[frame.excludedCount++] = local;
    }
    for (let at = firstArc; at < firstArc + candidateCount; at++) {
      localNumbers[later.neighbors[at]] = -1;
    }
  }

  private clearAdjacency(rowCount: number, candidateCount: number): void {
    this.wordCount = wordsFor(candidateCount);
    const length = rowCount * this.wordCount;
    if (this.adjacency.length < length) this.adjacency = new Int32Array(2 * length);
    this.adjacency.fill(0, 0, length);
  }

  /** Enters a node's edges to later candidates, and tells whether it has any. */
  private joinToCandidates(node: number, local: number, isCandidate: boolean): boolean {
    const { adjacency, wordCount, localNumbers } = this;
    const { offsets, neighbors } = this.later;
    let isJoined = false;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = localNumbers[neighbors[at]];
      if (other < 0) continue;
      isJoined = true;
      adjacency[local * wordCount + wordOf(other)] |= 1 << other;
      if (isCandidate) adjacency[other * wordCount + wordOf(local)] |= 1 << local;
    }
    return isJoined;
  }

  /** Tells whether a frame has branches to try, and reports its clique if that is maximal. */
  private enter(depth: number): boolean {
    const { wordCount, adjacency } = this;
    const frame = this.frames[depth];
    const { candidates, branches } = frame;
    let candidateCount = 0;
    for (let word = 0; word < wordCount; word++) candidateCount += countBits(candidates[word]);
    const missing = this.minSize - depth - 1;
    if (candidateCount < missing) return false;
    if (missing > 2 && !this.needsColors(candidates, missing)) return false;
    if (candidateCount === 0) {
      if (frame.excludedCount === 0) this.reportClique(depth + 1);
      return false;
    }
    const pivotRow = this.choosePivot(frame, candidateCount) * wordCount;
    for (let word = 0; word < wordCount; word++) {
      branches[word] = candidates[word] & ~adjacency[pivotRow + word];
    }
    return true;
  }

  /** The node of P ∪ X with most neighbours in P, which then need no branch of their own. */
  private choosePivot(frame: Frame, candidateCount: number): number {
    const { candidates, excluded, excludedCount } = frame;
    let pivot = -1;
    let maxDegree = -1;
    for (let at = 0; at < excludedCount && maxDegree < candidateCount; at++) {
      const degree = this.degreeIn(candidates, excluded[at]);
      if (degree <= maxDegree) continue;
      maxDegree = degree;
      pivot = excluded[at];
    }
    for (let word = 0; word < this.wordCount; word++) {
      let bits = candidates[word];
      for (; bits !== 0 && maxDegree < candidateCount - 1; bits &= bits - 1) {
        const candidate = firstMember(word, bits);
        const degree = this.degreeIn(candidates, candidate);
        if (degree <= maxDegree) continue;
        maxDegree = degree;
        pivot = candidate;
      }
    }
    return pivot;
  }

  private degreeIn(set: Int32Array, local: number): number {
    const { wordCount, adjacency } = this;
    let degree = 0;
    for (let word = 0; word < wordCount; word++) {
      degree += countBits(set[word] & adjacency[local * wordCount + word]);
    }
    return degree;
  }

  /**
   * Takes a frame's next branch v, or gives -1 if there is none. The frame below gets P ∩ N(v) and
   * X ∩ N(v), and in this one v moves from P to X.
   */
  private nextBranch(depth: number): number {
    const { wordCount, adjacency } = this;
    const frame = this.frames[depth];
    let ownWord = 0;
    while (ownWord < wordCount && frame.branches[ownWord] === 0) ownWord++;
    if (ownWord === wordCount) return -1;
    const candidate = firstMember(ownWord, frame.branches[ownWord]);
    const bit = 1 << candidate;
    const below = this.frameAt(depth + 1);
    for (let word = 0; word < wordCount; word++) {
      below.candidates[word] = frame.candidates[word] & adjacency[candidate * wordCount + word];
    }
    below.excludedCount = 0;
    for (let at = 0; at < frame.excludedCount; at++) {
      const local = frame.excluded[at];
      const isJoined = adjacency[local * wordCount + ownWord] & bit;
      if (isJoined) below.excluded[below.excludedCount++] = local;
    }
    frame.branches[ownWord] ^= bit;
    frame.candidates[ownWord] ^= bit;
    frame.excluded[frame.excludedCount++] = candidate;
    return candidate;
  }

  /** Whether a greedy colouring takes `count` colours; if not, no clique is that large. */
  private needsColors(set: Int32Array, count: number): boolean {
    this.uncolored.set(set);
    for (let color = 0; color < count; color++) if (!this.colorIndependentSet()) return false;
    return true;
  }

  /** Gives one colour to as many nodes as can share it, and tells whether any were left. */
  private colorIndependentSet(): boolean {
    const { wordCount, adjacency, uncolored, colorable } = this;
    let isUsed = false;
    colorable.set(uncolored);
    for (let ownWord = 0; ownWord < wordCount; ownWord++) {
      while (colorable[ownWord] !== 0) {
        const local = firstMember(ownWord, colorable[ownWord]);
        isUsed = true;
        uncolored[ownWord] ^= 1 << local;
        colorable[ownWord] ^= 1 << local;
        for (let word = ownWord; word < wordCount; word++) {
          colorable[word] &= ~adjacency[local * wordCount + word];
        }
      }
    }
    return isUsed;
  }

  private frameAt(depth: number): Frame {
    return (this.frames[depth] ??= {
      candidates: new Int32Array(this.maxWordCount),
      branches: new Int32Array(this.maxWordCount),
      excluded: [],
      excludedCount: 0,
    });
  }

  private reportClique(size: number): void {
    const wayOut = "Raise minSize, or use getCliqueNumber.";
    checkLimit(++this.cliqueCount, MAX_CLIQUES, "clique", wayOut);
    this.minSize = this.visit(this.clique, size) ?? this.minSize;
  }
}
