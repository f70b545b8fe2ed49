import { NONE } from "../../tree/store/none.js";
import { sum } from "../../values/hash.js";
import type { RecordSummaries } from "./record-summaries.js";

/** Each round mixes a record's hash with those of the records that it points to. After these many, the hashes are kept. */
export const ROUNDS = [16, 6, 2, 1];

/** The links that count, in order: those of record `n` end at `ends[n]`. */
interface Graph {
  ends: Int32Array;
  targets: Int32Array;
  roles: Int32Array;
}

function graphOf(file: RecordSummaries, follows: (tag: string | undefined) => boolean): Graph {
  const most = file.firstLink(file.count);
  const [ends, targets, roles] = [new Int32Array(file.count), new Int32Array(most), new Int32Array(most)];
  let kept = 0;
  for (let record = 0, link = 0; record < file.count; record++) {
    for (const end = file.endLink(record); link < end; link++) {
      const target = file.to(link);
      if (!follows(target === NONE ? undefined : file.tags[target])) continue;
      targets[kept] = target;
      roles[kept++] = file.role(link);
    }
    ends[record] = kept;
  }
  return { ends, targets: targets.subarray(0, kept), roles };
}

/** Each record's content with the roles in which it is pointed to, which tell a husband from a wife of the same name. */
function withRoles({ targets, roles }: Graph, contents: Float64Array): Float64Array {
  const hashes = contents.slice();
  for (let link = 0; link < targets.length; link++) {
    const target = targets[link] as number;
    if (target !== NONE) hashes[target] = sum(hashes[target] as number, roles[link] as number);
  }
  return hashes;
}

function stir(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** The rounds work on each hash as two 32-bit halves, side by side, since `mix` would split and join it at every link. */
function toHalves(hashes: Float64Array): Int32Array {
  const halves = new Int32Array(2 * hashes.length);
  for (let at = 0; at < hashes.length; at++) {
    halves[2 * at] = hashes[at] as number;
    halves[2 * at + 1] = (hashes[at] as number) / 2 ** 20;
  }
  return halves;
}

function fromHalves(halves: Int32Array): Float64Array {
  const hashes = new Float64Array(halves.length / 2);
  for (let at = 0; at < hashes.length; at++)
    hashes[at] = ((halves[2 * at] as number) >>> 0) * 2 ** 20 + ((halves[2 * at + 1] as number) >>> 12);
  return hashes;
}

function nextRound({ ends, targets, roles }: Graph, last: Int32Array): Int32Array {
  const halves = new Int32Array(last.length);
  for (let record = 0, link = 0; record < ends.length; record++) {
    let low = last[2 * record] as number;
    let high = last[2 * record + 1] as number;
    for (const end = ends[record] as number; link < end; link++) {
      const target = targets[link] as number;
      const role = roles[link] as number;
      low = (low + stir(target === NONE ? role : (last[2 * target] as number) ^ role)) | 0;
      high = (high + stir(target === NONE ? role : (last[2 * target + 1] as number) ^ role)) | 0;
    }
    halves[2 * record] = stir(low);
    halves[2 * record + 1] = stir(high);
  }
  return halves;
}

/**
 * Hashes of each record and its surroundings: from the hash that sees furthest, down to its own content.
 * `follows` chooses the links that count, by the tag of the record that they lead to.
 */
export function neighbourHashesOf(
  file: RecordSummaries,
  contents: Float64Array,
  follows: (tag: string | undefined) => boolean,
): Float64Array[] {
  const graph = graphOf(file, follows);
  const first = withRoles(graph, contents);
  const kept = [first, contents];
  let halves = toHalves(first);
  for (let round = 1; round <= (ROUNDS[0] ?? 0); round++) {
    halves = nextRound(graph, halves);
    if (ROUNDS.includes(round)) kept.unshift(fromHalves(halves));
  }
  return kept;
}
