import { findOnePerson } from "../subset/find-person.js";
import type { Subset } from "../subset/subset.js";
import { Members } from "../tree/store/links/members.js";
import { RecordMarks } from "../tree/store/tables/record-marks.js";

/** Whose relatives to keep. Each person is an identifier or a whole name, and the lists combine. */
export interface Branch {
  /** These people, their parents, and so on up. */
  ancestors?: string[];
  /** These people, their children, and so on down, with the partners of each. */
  descendants?: string[];
  /** The descendants of these people's ancestors, with their partners. */
  relatives?: string[];
  /** How far each walk goes: 1 is parents, or children. The default is no limit. */
  generations?: number;
}

/** Some people and those up to so many generations from them, nearest first. Each is met once, so a cycle ends it. */
function walk(members: Members, starts: number[], direction: "up" | "down", generations: number): number[] {
  const [own, next] = direction === "up" ? (["child", "partner"] as const) : (["partner", "child"] as const);
  const seen = new RecordMarks();
  const found = starts.filter((person) => seen.add(person));
  for (let generation = 0, at = 0; generation < generations && at < found.length; generation++) {
    for (const end = found.length; at < end; at++) {
      for (const family of members.of(found[at] as number, own)) {
        for (const relative of seen.add(family) ? members.of(family, next) : [])
          if (seen.add(relative)) found.push(relative);
      }
    }
  }
  return found;
}

function choosePeople(subset: Subset, members: Members, branch: Branch): RecordMarks {
  const { generations = Number.POSITIVE_INFINITY } = branch;
  const find = (wanted: string[] = []): number[] => wanted.map((person) => findOnePerson(subset, person));
  const [ancestors, descendants, relatives] = [
    find(branch.ancestors),
    find(branch.descendants),
    find(branch.relatives),
  ];
  const kept = new RecordMarks();
  for (const person of walk(members, ancestors, "up", generations)) kept.add(person);
  const tops = [...descendants, ...walk(members, relatives, "up", generations)];
  const families = new RecordMarks();
  for (const person of walk(members, tops, "down", generations)) {
    kept.add(person);
    for (const family of members.of(person, "partner"))
      for (const partner of families.add(family) ? members.of(family, "partner") : []) kept.add(partner);
  }
  return kept;
}

/** A family stays if it joins two who are kept, or if it has no one else. */
function keepsFamily(members: Members, family: number, kept: RecordMarks): boolean {
  const all = [...members.of(family, "partner"), ...members.of(family, "child")];
  const staying = all.filter((person) => kept.has(person));
  return staying.some((person) => person !== staying[0]) || (staying.length > 0 && staying.length === all.length);
}

/** Drops the people and families outside a branch, and says how many stay. */
export function chooseBranch(subset: Subset, branch: Branch): { people: number; families: number } {
  const { tree } = subset;
  const members = new Members(tree.index);
  const kept = choosePeople(subset, members, branch);
  let families = 0;
  for (const person of tree.all("INDI")) if (!kept.has(person)) subset.drop(person);
  for (const family of tree.all("FAM")) {
    if (keepsFamily(members, family, kept)) families++;
    else subset.drop(family);
  }
  return { people: kept.size, families };
}
