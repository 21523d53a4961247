// Which two columns of a table hold the ends of its edges, as far as their names tell.
import type { Cells } from "../tables/grid.js";

export interface EndColumns {
  readonly places: readonly [from: number, to: number];
  /** `from` and `to`, `source` and `target`, or Neo4j's: names that hardly mean anything else. */
  readonly isStandard: boolean;
}

const SOURCES = "from source src sender ego origin orig parent start".split(" ");
const TARGETS = "to target tgt dst dest destination receiver recipient alter child end".split(" ");

/** Pairs that name ends, but not a direction: the edge runs from the left column to the right. */
const ROLES =
  `u-v i-j head-tail subject-object boss-worker manager-employee caller-callee citing-cited
  follower-followee follower-followed predecessor-successor upstream-downstream package-dependency
  user-item actor-event bait-prey predator-prey buyer-seller supplier-customer exporter-importer
  lender-borrower mentor-mentee teacher-student author-paper winner-loser person-friend`
    .split(/\s+/)
    .map((pair) => pair.split("-"));

/** Words beside which `source` is the end itself, and not something about it. */
const KEY_WORDS = /^(?:|id|name|label|key|code|(?:node|vertex)(?: id)?)$/;
const TIME_WORDS = /\b(?:date|time|timestamp|year|month|day|valid|at)\b/;
const NEO4J_END = /:(?:START|END)_ID\b/;

/** `sourceNodeID` and `Source node id` have the same words. */
function wordsIn(name: string | undefined): string[] {
  const spaced = (name ?? "").replace(/\(.*\)$/, "").replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  const parted = spaced.toLowerCase().replace(/^(from|to|source|target|src|dst)(?=id|node)/, "$1 ");
  return parted.match(/\p{L}+|\d+/gu) ?? [];
}

interface Candidate {
  readonly place: number;
  readonly word: string;
  /** The name's other words. */
  readonly rest: string;
}

function candidates(names: readonly string[][], wanted: readonly string[]): Candidate[] {
  return names.flatMap((words, place) => {
    const word = [words[0], words.at(-1)!].find((own) => wanted.includes(own));
    const rest = words.filter((own) => own !== word).join(" ");
    return word === undefined || TIME_WORDS.test(rest) ? [] : [{ place, word, rest }];
  });
}

/** Lower is better: exact names beat `source_id`, which beats `source_type`. */
function rankOf(from: Candidate, to: Candidate): number {
  // `start` and `end` are most often times, and `source` often says where a row came from.
  const isPaired = SOURCES.indexOf(from.word) < 3 || !["end", "child"].includes(to.word);
  const doubt = from.word === "start" || !isPaired ? 0.5 : 0;
  if (from.rest === "" && to.rest === "") return 4 * doubt;
  if (KEY_WORDS.test(from.rest) && KEY_WORDS.test(to.rest)) return 1 + doubt;
  return (from.rest === to.rest ? 3 : 4) + doubt;
}

function bestPair(sources: Candidate[], targets: Candidate[]): Candidate[] | undefined {
  return sources
    .flatMap((from) => targets.filter((to) => to.place !== from.place).map((to) => [from, to]))
    .sort(([a, b], [c, d]) => rankOf(a, b) - rankOf(c, d))[0];
}

export function findEndColumns(header: Cells): EndColumns | undefined {
  const names = header.map((name) => wordsIn(name?.replace(/^.*(?=:(?:START|END)_ID\b)/, "")));
  const pair = bestPair(candidates(names, SOURCES), candidates(names, TARGETS));
  if (pair === undefined) return findRoles(names) ?? findNumberedStem(names);
  const [from, to] = pair;
  const isExact = from.rest === "" && to.rest === "";
  const isStandard =
    (isExact && ["from to", "source target"].includes(`${from.word} ${to.word}`)) ||
    NEO4J_END.test(header[from.place]!);
  return { places: [from.place, to.place], isStandard };
}

function findRoles(names: readonly string[][]): EndColumns | undefined {
  const keyColumns = (word: string): Candidate[] =>
    candidates(names, [word]).filter(({ rest }) => KEY_WORDS.test(rest));
  for (const [one, other] of ROLES) {
    const places = bestPair(keyColumns(one), keyColumns(other))?.map(({ place }) => place);
    if (places) return { places: [Math.min(...places), Math.max(...places)], isStandard: false };
  }
  return undefined;
}

const NUMBERINGS = ["123", "012", "abc"];
const NODE_STEM = /^(?:node|vertex|id|v)(?: id)?$/;

/**
 * Such as `node1` and `node2`, or `geneA` and `geneB`. Past the first two columns, a pair such as
 * `score1` and `score2` is data.
 */
function findNumberedStem(names: readonly string[][]): EndColumns | undefined {
  const joined = names.map((words) => words.join(" "));
  for (const [from, words] of names.entries()) {
    for (const [first, second, third] of NUMBERINGS) {
      const stem = words.filter((word) => word !== first).join(" ");
      if (stem === "" || !words.includes(first) || /\d/.test(stem)) continue;
      const to = joined.indexOf(words.map((word) => (word === first ? second : word)).join(" "));
      // In a series such as E1, E2, E3, each column is an event or a wave.
      if (joined.includes(words.map((word) => (word === first ? third : word)).join(" "))) continue;
      const isInFront = Math.min(from, to) <= (["", "id"].includes(joined[0]) ? 1 : 0);
      if (to >= 0 && (isInFront || NODE_STEM.test(stem))) {
        return { places: [from, to], isStandard: false };
      }
    }
  }
  return undefined;
}
