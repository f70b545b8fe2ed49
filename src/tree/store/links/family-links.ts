import { NONE } from "../none.js";
import type { RecordIndex } from "../records/record-index.js";
import type { Role } from "./link-kinds.js";

/** Whether a link is one of the five family pointers, and leads to a record of the right type. */
export function isFamilyLink(index: RecordIndex, link: number): boolean {
  const { role } = index.kind(link);
  return role !== "" && index.tag(index.to(link)) === (role === "FAMS" || role === "FAMC" ? "FAM" : "INDI");
}

/** For each family link, the link that points back from the other record, or NONE. Linear in the links. */
export function pairFamilyLinks(index: RecordIndex): Int32Array {
  const backLinks = new Int32Array(index.linkCount).fill(NONE);
  // The links from people into each family, as chains.
  const first = new Int32Array(index.recordCount).fill(NONE);
  const next = new Int32Array(index.linkCount);
  for (let link = 0; link < index.linkCount; link++) {
    const { role } = index.kind(link);
    if ((role !== "FAMS" && role !== "FAMC") || !isFamilyLink(index, link)) continue;
    next[link] = first[index.to(link)] ?? NONE;
    first[index.to(link)] = link;
  }
  // Each person's link, as partner and as child, to the family in hand.
  const claims = new Int32Array(2 * index.recordCount).fill(NONE);
  const claimOf = (link: number): number => 2 * index.from(link) + (index.kind(link).role === "FAMC" ? 1 : 0);
  for (let family = 0; family < index.recordCount; family++) {
    const head = first[family] ?? NONE;
    if (head === NONE) continue;
    for (let link = head; link !== NONE; link = next[link] ?? NONE) claims[claimOf(link)] = link;
    for (let link = index.endLink(family) - 1; link >= index.firstLink(family); link--) {
      if (!isFamilyLink(index, link)) continue;
      const claim = claims[2 * index.to(link) + (index.kind(link).role === "CHIL" ? 1 : 0)] ?? NONE;
      if (claim === NONE || index.to(claim) !== family) continue;
      backLinks[link] = claim;
      backLinks[claim] = link;
    }
    for (let link = head; link !== NONE; link = next[link] ?? NONE)
      backLinks[link] = backLinks[claims[claimOf(link)] ?? link] ?? NONE;
  }
  return backLinks;
}

/** The family's first link in a partner's role, or NONE. */
export function partnerLink(index: RecordIndex, family: number, role: "HUSB" | "WIFE"): number {
  for (let link = index.firstLink(family), end = index.endLink(family); link < end; link++) {
    if (index.kind(link).role === role) return link;
  }
  return NONE;
}

/** A family link that the other record does not return. */
export interface MissingBackLink {
  link: number;
  /** The tag of the link back; undefined for a partner whom no free role fits. */
  back: Role | undefined;
  /** False where an earlier link lacks the same link back. */
  isFirst: boolean;
}

export function* missingBackLinks(
  index: RecordIndex,
  backLinks: Int32Array,
  isTaken = (family: number, role: "HUSB" | "WIFE"): boolean => index.hasPartner(family, role),
): Generator<MissingBackLink> {
  const given = new Map<string, Role | undefined>();
  const filled = new Set<string>();
  const freeRole = (family: number, person: number): Role | undefined => {
    const free = (["HUSB", "WIFE"] as const).filter(
      (role) => !isTaken(family, role) && !filled.has(`${family} ${role}`),
    );
    // One record's word puts no one in the role of the other sex.
    const own = { M: "HUSB", F: "WIFE", U: free.length === 1 && free[0] }[index.sex(person)];
    const role = free.find((each) => each === own);
    filled.add(`${family} ${role}`);
    return role;
  };
  const links: number[] = [];
  for (let link = 0; link < index.linkCount; link++)
    if (backLinks[link] === NONE && isFamilyLink(index, link)) links.push(link);
  // A partner of unknown sex takes the role that the others leave.
  const waits = (link: number): boolean => index.kind(link).role === "FAMS" && index.sex(index.from(link)) === "U";
  for (const link of [...links.filter((each) => !waits(each)), ...links.filter(waits)]) {
    const [from, to, { role }] = [index.from(link), index.to(link), index.kind(link)];
    // A FAMC may be there to say that the person is not a child of the family.
    if (role === "FAMC" && index.kind(link).pedigree.isDoubted) continue;
    const key = `${from} ${to} ${role === "CHIL" || role === "FAMC"}`;
    const isFirst = !given.has(key);
    if (isFirst)
      given.set(
        key,
        role === "FAMS" ? freeRole(to, from) : role === "FAMC" ? "CHIL" : role === "CHIL" ? "FAMC" : "FAMS",
      );
    yield { link, back: given.get(key), isFirst };
  }
}

/** The links that repeat an earlier link of the same record and role. */
export function* repeatedLinks(index: RecordIndex, role: string): Generator<number> {
  const lastFrom = new Int32Array(index.recordCount).fill(NONE);
  for (let link = 0; link < index.linkCount; link++) {
    if (index.kind(link).role !== role || index.to(link) === NONE) continue;
    if (lastFrom[index.to(link)] === index.from(link)) yield link;
    lastFrom[index.to(link)] = index.from(link);
  }
}

/** For each record, whether a pointer that `counts` joins it to another. */
export function touched(index: RecordIndex, counts: (link: number) => boolean, isMutual: boolean): Uint8Array {
  const marks = new Uint8Array(index.recordCount);
  for (let link = 0; link < index.linkCount; link++) {
    if (index.to(link) === index.from(link) || !counts(link)) continue;
    if (index.to(link) !== NONE) marks[index.to(link)] = 1;
    if (isMutual) marks[index.from(link)] = 1;
  }
  return marks;
}
