import type { DiffResult } from "../../diff/compare.js";
import { toJson } from "../text.js";

export function diffAsJson({ cutAtLine, records, ...totals }: DiffResult): string {
  const cut = cutAtLine ? `"cutAtLine":${toJson(cutAtLine)},` : "";
  return `{${cut}"records":[${records.map((record) => `\n  ${toJson(record)}`).join(",")}\n],${toJson(totals).slice(1)}\n`;
}
