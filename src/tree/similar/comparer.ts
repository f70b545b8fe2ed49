import { NEVER, YEAR } from "../../values/dates/interval.js";
import { fold } from "../../values/name.js";
import type { NameParts } from "../../values/name-parts.js";
import { PersonView } from "../model/views.js";
import { NONE } from "../store/none.js";
import type { Names } from "../store/records/names.js";
import { ENDS, type End, Profile, Profiles } from "../store/tables/profiles.js";
import type { TreeStore } from "../store/tree-store.js";
import {
  type Background,
  kinship,
  type Likeness,
  likeness,
  type Match,
  MOST_APART,
  type Portrait,
  surnamesDiffer,
} from "./likeness.js";
import { canBeOneLife } from "./one-life.js";
import { type Bearer, matchAcrossSurnames } from "./other-surname.js";
import { Spellings } from "./spellings.js";

const ENOUGH_POINTS = 14;
const MOST_PARTNERS = 9;
const BAPTISED_WITHIN = 120;
const SEXES = ["U", "M", "F"];

/** Says whether two people of a tree look like one. */
export class Comparer {
  readonly spellings: Spellings;
  readonly profiles: Profiles;
  private readonly tree: TreeStore;
  private readonly names: Names;
  private readonly birthplaces: string[];

  constructor(tree: TreeStore, names: Names) {
    const { index, lives } = tree;
    this.tree = tree;
    this.names = names;
    this.spellings = new Spellings(names);
    this.profiles = new Profiles(index.recordCount);
    this.birthplaces = lives.birthplaces.texts.map(fold);
    tree.all("INDI").forEach((person) => {
      this.addProfile(person);
    });
  }

  private addProfile(person: number): void {
    const { profiles, names } = this;
    const { index, lives, childLinks } = this.tree;
    this.addDate(person, Profile.birth, lives.birth(person));
    this.addDate(person, Profile.death, lives.death(person));
    profiles.set(person, Profile.givenName, names.given(person));
    profiles.set(person, Profile.surname, names.surname(person));
    profiles.set(person, Profile.sex, SEXES.indexOf(index.sex(person)));
    profiles.set(person, Profile.family, childLinks.birthOf(person)?.family ?? NONE);
    profiles.set(person, Profile.partner, this.tree.partnersOf(person, 1)[0] ?? NONE);
  }

  private addDate(person: number, end: End, date: number): void {
    const { dates } = this.tree;
    const latest = date === 0 ? NEVER : dates.latest(date);
    const earliest = date === 0 ? -NEVER : dates.earliest(date);
    const slack = dates.isStandIn(date) ? BAPTISED_WITHIN + (dates.written(date).length < 9 ? Math.floor(YEAR) : 0) : 0;
    this.profiles.set(person, end, slack > 0 ? latest - slack : earliest);
    this.profiles.set(person, end + 1, latest);
  }

  /** Undefined unless two people look like one. */
  compare(a: number, b: number): Match | undefined {
    const [one, other] = [this.portraitOf(a), this.portraitOf(b)];
    const match = surnamesDiffer(one.name, other.name)
      ? this.compareAcrossSurnames(a, b)
      : this.weighKin(a, b, likeness(one, other));
    return match && !this.areKin(a, b) ? match : undefined;
  }

  private weighKin(a: number, b: number, own: Likeness | undefined): Match | undefined {
    const kin = own && kinship(this.backgroundOf(a), this.backgroundOf(b));
    return own && kin && own.points + kin.points >= ENOUGH_POINTS ? { own, kin } : undefined;
  }

  private compareAcrossSurnames(a: number, b: number): Match | undefined {
    if (!this.mayHaveTwoSurnames(a, b)) return undefined;
    const partners = this.tree.partnersOf(a, MOST_PARTNERS);
    const sharePartner = this.tree.partnersOf(b, MOST_PARTNERS).some((partner) => partners.includes(partner));
    return matchAcrossSurnames(this.bearerOf(a), this.bearerOf(b), sharePartner);
  }

  /** A quick test of what `matchAcrossSurnames` needs at least: one day, or two years, or one year and a relative. */
  private mayHaveTwoSurnames(a: number, b: number): boolean {
    const { profiles, names } = this;
    let years = 0;
    for (const end of ENDS) {
      const width = profiles.width(a, b, end);
      if (width <= YEAR + 1 && !profiles.areApart(a, b, end, 0)) years += width === 0 ? 2 : 1;
    }
    if (years !== 1) return years > 1;
    const family = profiles.get(a, Profile.family);
    if (family !== NONE && family === profiles.get(b, Profile.family)) return true;
    const [one, other] = [profiles.get(a, Profile.partner), profiles.get(b, Profile.partner)];
    return one !== NONE && other !== NONE && !this.spellings.areUnlike(names.surname(one), names.surname(other));
  }

  /** Slow, and so for those who look like one. */
  canBeOne(a: number, b: number): boolean {
    return canBeOneLife(new PersonView(this.tree, a), new PersonView(this.tree, b));
  }

  /** This settles most pairs, far sooner than their portraits could be made. */
  arePlainlyTwo(a: number, b: number): boolean {
    const { profiles } = this;
    return (
      profiles.areApart(a, b, Profile.birth, MOST_APART) ||
      profiles.areApart(a, b, Profile.death, MOST_APART) ||
      (this.spellings.areUnlike(profiles.get(a, Profile.surname), profiles.get(b, Profile.surname)) &&
        !this.mayHaveTwoSurnames(a, b))
    );
  }

  /** Made for each comparison, since keeping one for every person would take more memory than the tree. */
  private portraitOf(person: number): Portrait {
    const { profiles } = this;
    return {
      name: this.spellings.parts(profiles.get(person, Profile.givenName), profiles.get(person, Profile.surname)),
      sex: SEXES[profiles.get(person, Profile.sex)] as string,
      birth: profiles.interval(person, Profile.birth),
      death: profiles.interval(person, Profile.death),
    };
  }

  /** Whether someone has a given name that is no placeholder. */
  isNamed(person: number): boolean {
    return this.spellings.initials[this.names.given(person)] !== 0;
  }

  private nameOf(person: number): NameParts {
    return this.spellings.parts(this.names.given(person), this.names.surname(person));
  }

  private backgroundOf(person: number): Background {
    const { tree } = this;
    const born = tree.childLinks.birthOf(person);
    const partners: NameParts[] = [];
    for (const partner of tree.partnersOf(person, MOST_PARTNERS)) partners.push(this.nameOf(partner));
    return {
      birthplace: this.birthplaces[tree.lives.birthplace(person)] as string,
      family: born?.family,
      father: born && this.nameOf(born.father),
      mother: born && this.nameOf(born.mother),
      partners,
    };
  }

  private bearerOf(person: number): Bearer {
    const { surname } = this.spellings.parts(0, this.names.otherSurname(person));
    return Object.assign(this.portraitOf(person), this.backgroundOf(person), { otherSurname: surname });
  }

  private areKin(a: number, b: number): boolean {
    const { tree, profiles } = this;
    const one = tree.childLinks.birthOf(a);
    const other = tree.childLinks.birthOf(b);
    if (one?.father === b || one?.mother === b || other?.father === a || other?.mother === a) return true;
    if (tree.partnersOf(a).includes(b)) return true;
    if (!one || one.family !== other?.family) return false;
    // Whoever entered both as children of one couple saw them side by side: twins, or a name used again.
    const [first, second] = [a, b].map((person) => this.nameOf(person).given[0]);
    const isOtherName = first !== second && first?.length !== 1 && second?.length !== 1;
    const areDated = [a, b].every((person) => profiles.interval(person, Profile.birth));
    return isOtherName || !areDated || profiles.areApart(a, b, Profile.birth, 0);
  }
}
