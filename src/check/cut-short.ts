import type { Finding } from "./finding.js";

export const GET_WHOLE_FILE = "the file seems to be cut short, which would explain this: export or copy it again";

const LACKS_LINES = new Set(["missing-substructure", "empty-structure"]);

/** Marks the findings on the last record of a file that is cut short, if the lost lines would explain them. */
export function markCutOff(findings: Finding[], lastLine: number, isLineWhole: boolean): void {
  for (const finding of findings) {
    const { rule, line, path = "" } = finding;
    const isOnCutLine = !isLineWhole && line === lastLine;
    // Only the last line, and the record itself, are sure to be still open where the file ends.
    const isUnfinished = LACKS_LINES.has(rule) && (line === lastLine || !path.includes("."));
    if (isOnCutLine || isUnfinished) Object.assign(finding, { followsCut: true, help: GET_WHOLE_FILE });
  }
}
