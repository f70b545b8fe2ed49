import {
  type Background,
  kinship,
  LIKE_NAME,
  likeness,
  type Match,
  type Portrait,
  SAME_DAY,
  SAME_YEAR,
} from "./likeness.js";
import { isSpelledAlike } from "./word-likeness.js";

/** All that is compared of someone who may have a second record under another surname. */
export interface Bearer extends Portrait, Background {
  /** That of a married or second name, or "". */
  otherSurname: string;
}

/** The points that the dates must give, by the number of ties between two records: the fewer ties, the closer the dates. */
const DATE_POINTS_NEEDED = [2 * SAME_DAY, SAME_DAY, SAME_YEAR];

/** Whether someone has the surname that another took. One who may have been born with it is the sister-in-law. */
function bearsNameOf({ name: { surname }, family, father }: Bearer, other: Bearer): boolean {
  const isHers = (each = ""): boolean => each !== "" && isSpelledAlike(each, surname);
  if (family !== undefined && (!father?.surname || isHers(father.surname))) return false;
  return isHers(other.otherSurname) || (other.sex !== "M" && other.partners.some((partner) => isHers(partner.surname)));
}

const withoutSurname = ({ name, sex, birth, death }: Portrait): Portrait => ({
  name: { ...name, surname: "" },
  sex,
  birth,
  death,
});

/** For two people whose surnames differ. Undefined unless they look like one all the same. */
export function matchAcrossSurnames(a: Bearer, b: Bearer, sharePartner: boolean): Match | undefined {
  const own = likeness(withoutSurname(a), withoutSurname(b));
  const kin = own && own.name >= LIKE_NAME ? kinship(a, b) : undefined;
  if (!own || !kin) return undefined;
  const isTaken = bearsNameOf(a, b) || bearsNameOf(b, a);
  // A partner of the same name is one more tie, and of another name one less.
  const ties = kin.areSiblings ? 2 : isTaken ? 1 + Math.sign(kin.partner) : Number(sharePartner);
  if (own.birth + own.death < (DATE_POINTS_NEEDED[ties] as number)) return undefined;
  return { own, kin, names: isTaken ? "a like married or second name" : "like given names" };
}
