import { NONE } from "../../tree/store/none.js";
import { mix, sum } from "../../values/hash.js";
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

function nextRound({ ends, targets, roles }: Graph, last: Float64Array): Float64Array {
  const hashes = new Float64Array(last.length);
  for (let record = 0, link = 0; record < last.length; record++) {
    let around = 0;
    for (const end = ends[record] as number; link < end; link++) {
      const target = targets[link] as number;
      around = sum(around, mix(target === NONE ? 0 : (last[target] as number), roles[link] as number));
    }
    hashes[record] = mix(last[record] as number, around);
  }
  return hashes;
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
  let hashes = withRoles(graph, contents);
  const kept = [hashes, contents];
  for (let round = 1; round <= (ROUNDS[0] ?? 0); round++) {
    hashes = nextRound(graph, hashes);
    if (ROUNDS.includes(round)) kept.unshift(hashes);
  }
  return kept;
}
