import type { Finding, Severity } from "../../check/finding.js";
import type { Tally } from "../../check/repeats.js";

export const MOST_MISTAKES = 8;
const MOST_OF_A_KIND = 4;
// A second tag path says more than a third finding at the first.
export const MOST_AT_A_PATH = 2;
const MOST_PATHS = 1000;

/** The findings of one rule and severity in one file. */
export interface Kind {
  rule: string;
  severity: Severity;
  shown: Finding[];
  chosen: number;
  /** By tag path: how many were found, and how many of those are shown. */
  paths: Map<string, { count: number; shown: number }>;
}

function countAt({ paths }: Kind, path: string, more: number): { count: number; shown: number } {
  const key = paths.size < MOST_PATHS || paths.has(path) ? path : "";
  const counts = paths.get(key) ?? { count: 0, shown: 0 };
  paths.set(key, counts);
  counts.count += more;
  return counts;
}

export const countOf = ({ paths }: Kind): number => [...paths.values()].reduce((sum, { count }) => sum + count, 0);

/** What is gathered while one file's findings pass. */
export class FileFindings {
  readonly kinds: Kind[] = [];
  /** By rule, the findings that follow from the file being cut short. They are in no kind. */
  readonly followingCut = new Map<string, number>();
  fixable = 0;

  kindOf({ rule, severity }: Finding | Tally): Kind {
    const known = this.kinds.find((kind) => kind.rule === rule && kind.severity === severity);
    const kind = known ?? { rule, severity, shown: [], chosen: 0, paths: new Map() };
    if (!known) this.kinds.push(kind);
    return kind;
  }

  addFollowing(rule: string, count: number): void {
    if (count > 0) this.followingCut.set(rule, (this.followingCut.get(rule) ?? 0) + count);
  }

  /** Counts a finding, and says whether it is among the first few of its kind. */
  choose(finding: Finding): boolean {
    if (finding.followsCut) {
      this.addFollowing(finding.rule, 1);
      return false;
    }
    const kind = this.kindOf(finding);
    const counts = countAt(kind, finding.path ?? "", 1);
    const isFull = finding.dates
      ? kind.chosen >= MOST_MISTAKES
      : kind.chosen >= MOST_OF_A_KIND + (counts.shown === 0 ? 1 : 0) ||
        counts.shown >= MOST_AT_A_PATH + (kind.paths.size === 1 ? 1 : 0);
    if (isFull) return false;
    counts.shown++;
    kind.chosen++;
    return true;
  }

  addTally(tally: Tally): void {
    const { rule, path, count, followingCut, fixable } = tally;
    if (count > followingCut) countAt(this.kindOf(tally), path, count - followingCut);
    this.addFollowing(rule, followingCut);
    this.fixable += fixable;
  }
}
