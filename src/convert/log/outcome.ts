import type { Structure } from "../../syntax/structure.js";
import { Flag, isLive } from "../../syntax/structure.js";
import { CHANGES, type ChangeCode, CODES } from "./changes.js";

/** One thing that was done to a line of the input. Several may be done before its record is written. */
export interface Action {
  code: ChangeCode;
  line: number;
  /** `read`: to its letters, as it was read. `added`: a line was added for it. `undoes`: on the way from 7.0 to the target. */
  when: "read" | "changed" | "added" | "undoes";
  /** The line, and what it was just before. */
  subject: Structure | undefined;
  tag: string;
  payload: string;
  parent: Structure | undefined;
  childCount: number;
  /** What it led to. */
  result: Structure | undefined;
  /** Whom it concerns, where the lines do not show that. */
  about: string | undefined;
  /** For a report. */
  path: string | undefined;
  before: string | undefined;
  after: string | undefined;
}

export function countLive({ children }: Structure): number {
  let count = 0;
  for (const child of children) if (!child.has(Flag.removed)) count++;
  return count;
}

/** What a change is called once the copy has lost what its own code says was kept. */
const WITHOUT_ORIGINAL: Partial<Record<ChangeCode, ChangeCode>> = {
  "date-reworded": "value",
  "date-migrated": "value",
  "value-reworded": "value",
  "vendor-copied": "vendor-tag",
};

const RANKS = new Map(CODES.map((code, at) => [code, at]));
const rankOf = ({ code }: Action): number => RANKS.get(code) ?? 0;
const gravest = (actions: Action[]): Action | undefined =>
  actions.reduce((worst, action) => (rankOf(action) < rankOf(worst as Action) ? action : worst), actions[0]);
const REMOVALS = new Set(CODES.filter((code) => CHANGES[code][0] === "removed"));
/** The owner should hear of a repair that is for review, wherever its line ends up. */
const GRAVE = new Set(CODES.filter((code) => CHANGES[code][0] === "repaired" && CHANGES[code].length > 2));
const removes = ({ code }: Action): boolean => REMOVALS.has(code);
const stands = ({ result }: Action): boolean => isLive(result);

function isAsItWas({ subject, tag, payload, parent, childCount, when }: Action): boolean {
  if (!subject || when === "added" || !isLive(subject)) return false;
  return (
    subject.tag === tag && subject.payload === payload && subject.parent === parent && countLive(subject) === childCount
  );
}

/** Makes the first of all that was done to a line tell the outcome. Gives none if the line is as it was. */
export function outcomeOf(actions: Action[]): Action | undefined {
  const first = actions[0] as Action;
  // A line that the input did not have is told by the change that added it.
  if (first.when === "undoes" && first.subject?.column === 1 && first.subject.parent?.tag !== "HEAD") return undefined;
  if (actions.length === 1) return first;
  const standing = actions.filter(stands);
  const isUndone = actions.some(({ when }) => when === "undoes") && !actions.some(({ code }) => code === "identifier");
  if (
    isUndone &&
    isAsItWas(first) &&
    standing.every(({ subject }) => subject?.column !== 1 || subject.parent === first.subject) &&
    !standing.some(({ code }) => code === "shown")
  )
    return undefined;
  const isTold = (action: Action): boolean => GRAVE.has(action.code) || (stands(action) && !removes(action));
  const told = standing.length === 0 ? (actions.findLast(removes) ?? actions.at(-1)) : gravest(actions.filter(isTold));
  const chosen = told ?? first;
  const { code, about } = chosen;
  const result = (stands(chosen) ? chosen : standing[0])?.result;
  first.code = (actions.some(removes) && WITHOUT_ORIGINAL[code]) || code;
  first.about = about;
  first.result = result;
  return first;
}
