import { MERGE_CONFLICT } from "../../check/conflicts.js";
import type { Rule } from "../../check/rule.js";
import { RESOLVE_CONFLICT } from "../../syntax/conflict-markers.js";

export const mergeConflict: Rule = {
  name: MERGE_CONFLICT,
  severity: "error",
  effect: "blocks",
  counted: "merge conflict{s} that git left",
  summary: "The file holds git's markers of a merge conflict.",
  why: "Two versions of some lines stand one after the other, and only a person can say which is right. The records that they mix, and the links to those, are checked once the conflict is resolved. Until then convert, redact, extract and --fix refuse the file.",
  example: {
    bad: "0 @I1@ INDI\n1 BIRT\n<<<<<<< HEAD\n2 DATE 1871\n=======\n2 DATE 1872\n>>>>>>> parish-register",
    good: "0 @I1@ INDI\n1 BIRT\n2 DATE 1872",
  },
  create: ({ conflicts, records }) => ({
    finish: () =>
      conflicts.all.map(({ at, lastLine }) => ({
        at: { ...at, record: Math.min(at.record ?? 0, records.current.position) },
        message: lastLine
          ? `git left a merge conflict from here to line ${lastLine}`
          : "this is a marker of a git merge conflict, whose other end is missing",
        help: RESOLVE_CONFLICT,
      })),
  }),
};
