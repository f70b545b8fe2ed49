import type { Finding } from "./finding.js";

export const GET_WHOLE_FILE = "the file seems to be cut short, which would explain this: export or copy it again";

/** Marks the findings on the last record of a file that is cut short, if the lost lines would explain them. */
export function markCutOff(findings: Finding[], lastLine: number, isLineWhole: boolean): void {
  for (const finding of findings) {
    const { rule, line, dates = [] } = finding;
    const isOnCutLine = !isLineWhole && (line === lastLine || dates.some((date) => date.line === lastLine));
    if (isOnCutLine || rule === "missing-substructure" || (rule === "empty-structure" && line === lastLine))
      Object.assign(finding, { followsCut: true, help: GET_WHOLE_FILE });
  }
}
