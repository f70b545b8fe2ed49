import { grouped } from "../text.js";

/** Without a trace of lost records, only the trailer may be missing. */
export const cutWords = (following: number): string => (following > 0 ? "is cut short" : "may be cut short");

export function explainCut(line: number, command: string): string {
  const unchecked = command === "lint" ? " Until then, unlinked people and unused records are not reported." : "";
  return `It ends at line ${grouped(line)} without the closing "0 TRLR", so all that came after may be lost. Export or copy it again before you mend anything else.${unchecked}`;
}
