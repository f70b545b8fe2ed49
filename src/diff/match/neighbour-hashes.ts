import { NONE } from "../../tree/store/none.js";
import { mix, sum } from "../../values/hash.js";
import type { RecordSummaries } from "./record-summaries.js";

/** Each round mixes a record's hash with those of the records that it points to. After these many, the hashes are kept. */
export const ROUNDS = [16, 6, 2, 1];

/** Each record's content with the roles in which it is pointed to, which tell a husband from a wife of the same name. */
function withRoles(file: RecordSummaries, contents: Float64Array): Float64Array {
  const hashes = contents.slice();
  for (let link = 0, end = file.firstLink(file.count); link < end; link++) {
    const target = file.to(link);
    if (target !== NONE) hashes[target] = sum(hashes[target] as number, file.role(link));
  }
  return hashes;
}

function nextRound(file: RecordSummaries, last: Float64Array): Float64Array {
  const hashes = new Float64Array(last.length);
  for (let record = 0, link = 0; record < last.length; record++) {
    let around = 0;
    for (const end = file.endLink(record); link < end; link++) {
      const target = file.to(link);
      around = sum(around, mix(target === NONE ? 0 : (last[target] as number), file.role(link)));
    }
    hashes[record] = mix(last[record] as number, around);
  }
  return hashes;
}

/** Hashes of each record and its surroundings: from the hash that sees furthest, down to its own content. */
export function neighbourHashesOf(file: RecordSummaries): Float64Array[] {
  const contents = Float64Array.from(file.contents);
  let hashes = withRoles(file, contents);
  const kept = [hashes, contents];
  for (let round = 1; round <= (ROUNDS[0] ?? 0); round++) {
    hashes = nextRound(file, hashes);
    if (ROUNDS.includes(round)) kept.unshift(hashes);
  }
  return kept;
}
