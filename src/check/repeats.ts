import type { Location } from "../syntax/location.js";
import type { Severity } from "./finding.js";

const MOST_PATHS = 1000;

/** The findings of one rule, severity and tag path that were only counted. */
export interface Tally {
  rule: string;
  severity: Severity;
  path: string;
  count: number;
  fixable: number;
  /** How many of them follow from the file being cut short. */
  followingCut: number;
}

interface Kind extends Tally {
  /** How many were reported in full, and the last line of the first few. */
  reported: number;
  lastLine: number;
}

/** Counts the findings of one rule that come after the first few of their severity and tag path. */
export class Repeats {
  private readonly rule: string;
  private readonly few: number;
  private readonly kinds: Record<Severity, Map<string, Kind>> = {
    error: new Map(),
    warning: new Map(),
    info: new Map(),
  };

  constructor(rule: string, few: number) {
    this.rule = rule;
    this.few = few;
  }

  /** Whether a finding was counted, and so is not to be reported. */
  takes(severity: Severity, { path = "", line }: Location, isFixable: boolean, followsCut = false): boolean {
    const kinds = this.kinds[severity];
    const kind = kinds.get(path) ?? {
      rule: this.rule,
      severity,
      path,
      count: 0,
      fixable: 0,
      followingCut: 0,
      reported: 0,
      lastLine: 0,
    };
    if (kind.reported >= this.few && line > kind.lastLine) {
      kind.count++;
      if (isFixable) kind.fixable++;
      if (followsCut) kind.followingCut++;
      return true;
    }
    if (kind.reported === 0 && kinds.size < MOST_PATHS) kinds.set(path, kind);
    if (kind.reported++ < this.few) kind.lastLine = Math.max(kind.lastLine, line);
    return false;
  }

  get tallies(): Tally[] {
    return Object.values(this.kinds).flatMap((kinds) => [...kinds.values()].filter(({ count }) => count > 0));
  }
}
