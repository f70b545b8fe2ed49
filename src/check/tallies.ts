import { byPosition, type Finding, type Severity, type Stake } from "./finding.js";

/** So many findings can each be shown in full on one screen. */
export const HANDFUL = 6;
/** A rule may name the file's tags in its words, and a damaged file has any number of those. */
const MOST_WORDINGS = 200;

/** The findings of one rule that have one severity and one stake. */
export class Tally implements Stake {
  readonly rule: string;
  readonly severity: Severity;
  /** The severity that they have where no config sets another. */
  readonly ownSeverity: Severity;
  readonly effect: Stake["effect"];
  readonly counted: string;
  /** Without those that may only follow from the file being cut short. */
  count = 0;
  followingCut = 0;
  fixable = 0;
  /** The first handful, by line. */
  readonly first: Finding[] = [];
  private built = 0;
  private lastBuiltLine = 0;

  constructor(rule: string, severity: Severity, ownSeverity: Severity, { effect, counted }: Stake) {
    this.rule = rule;
    this.severity = severity;
    this.ownSeverity = ownSeverity;
    this.effect = effect;
    this.counted = counted;
  }

  /** Whether a problem on this line may be among the first few, so that it is worth making a finding of it. */
  wants(line: number, followsCut: boolean): boolean {
    if (this.built >= HANDFUL) return line <= this.lastBuiltLine;
    if (followsCut) return false;
    this.built++;
    this.lastBuiltLine = Math.max(this.lastBuiltLine, line);
    return true;
  }

  countOne(isFixable: boolean, followsCut: boolean): void {
    if (followsCut) this.followingCut++;
    else this.count++;
    if (isFixable) this.fixable++;
  }

  add(finding: Finding): void {
    const { first } = this;
    this.countOne(finding.fixable === true, finding.followsCut === true);
    const last = first[HANDFUL - 1];
    if (finding.followsCut || (last && byPosition(last, finding) <= 0)) return;
    first.push(finding);
    first.sort(byPosition).splice(HANDFUL);
  }
}

/** One rule's tallies. */
export class Tallies {
  private readonly rule: Stake & { name: string };
  private readonly byWords = new Map<string, Tally[]>();
  private readonly made: Tally[] = [];

  constructor(rule: Stake & { name: string }) {
    this.rule = rule;
  }

  of(severity: Severity, ownSeverity: Severity, effect: Stake["effect"], words = this.rule.counted): Tally {
    const { byWords, rule } = this;
    const counted = byWords.size < MOST_WORDINGS || byWords.has(words) ? words : rule.counted;
    const alike = byWords.get(counted) ?? [];
    for (const known of alike) if (known.effect === effect && known.ownSeverity === ownSeverity) return known;
    const tally = new Tally(rule.name, severity, ownSeverity, { effect, counted });
    byWords.set(counted, [...alike, tally]);
    this.made.push(tally);
    return tally;
  }

  get all(): Tally[] {
    return this.made.filter(({ count, followingCut }) => count + followingCut > 0);
  }
}
