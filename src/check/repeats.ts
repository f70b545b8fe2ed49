import type { Finding } from "./finding.js";

const MOST_KINDS = 10_000;

const kindOf = ({ severity, rule, path }: Finding): string => `${severity} ${rule} ${path}`;

/** Tells the findings that come after the first few of their rule, severity and tag path. */
export class Repeats {
  private readonly few: number;
  private readonly kinds = new Map<string, { count: number; lastLine: number }>();

  constructor(few: number) {
    this.few = few;
  }

  /** Counts a finding that is being reported. */
  note(finding: Finding): void {
    const key = kindOf(finding);
    const kind = this.kinds.get(key) ?? { count: 0, lastLine: 0 };
    if (kind.count === 0 && this.kinds.size < MOST_KINDS) this.kinds.set(key, kind);
    if (kind.count++ < this.few) kind.lastLine = Math.max(kind.lastLine, finding.line);
  }

  has(finding: Finding): boolean {
    const kind = this.kinds.get(kindOf(finding));
    return kind !== undefined && kind.count >= this.few && kind.lastLine < finding.line;
  }
}
