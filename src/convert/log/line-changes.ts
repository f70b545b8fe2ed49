import { plausibleCodePages } from "../../encoding/detect.js";
import type { Dataset } from "../../grammar/dataset.js";
import type { LineFaultKind, LineSyntax, ParsedRecord } from "../../syntax/record.js";
import { Flag } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";
import type { ChangeLog } from "./change-log.js";
import type { ChangeCode } from "./changes.js";

// The changes that come of reading a file and writing it again, which no step makes.

const FORGIVEN: Partial<Record<LineFaultKind, ChangeCode>> = {
  indentation: "line-form",
  "blank-line": "line-form",
  spacing: "line-form",
  "trailing-space": "line-form",
  padding: "line-form",
  "level-spelling": "line-form",
  "tag-case": "line-form",
  "tag-spelled-out": "line-form",
  "tag-before-xref": "line-form",
  "misplaced-continuation": "line-form",
  "doubled-escape": "line-form",
  "mixed-terminator": "line-ends",
  "run-together": "lines-split",
  "dropped-space": "space-restored",
  "stray-text": "stray-text",
  "text-before-header": "stray-text",
  "level-skipped": "level-skipped",
  "stray-byte": "stray-byte",
  "marc-byte": "marc-byte",
  "undecodable-byte": "undecodable-byte",
  "split-character": "split-character",
};

export function noteEncoding({ encoding }: Dataset, log: ChangeLog): void {
  const { codec, alternatives } = encoding;
  if (codec.name === "UTF-8") return;
  const [sample] = plausibleCodePages(encoding, 1)[0]?.samples ?? [];
  const told = { before: codec.name, after: "UTF-8" };
  log.noteLine(alternatives ? "encoding-guessed" : "encoding", 1, told, sample && quote(sample));
}

export function noteLineChanges(
  { faults, rewritten }: ParsedRecord,
  from: LineSyntax,
  to: LineSyntax,
  keepsCuts: boolean,
  log: ChangeLog,
): void {
  for (const { kind, line, structure } of faults) {
    // A single at sign stays single in 7.0, unless it begins its line.
    const isDoubled =
      kind === "at-sign" && (to.doubledAt === "all" || /(^|\n)@/.test(structure?.payload.slice(0, 10_000) ?? ""));
    const code = isDoubled ? "at-sign" : FORGIVEN[kind];
    if (code) log.noteRead(code, line, structure);
  }
  for (const structure of rewritten) {
    if (!keepsCuts && structure.has(Flag.concatenated)) log.noteRead("lines-joined", structure.line, structure);
    if (from.doubledAt === to.doubledAt ? structure.has(Flag.oddEscape) : structure.has(Flag.escaped))
      log.noteRead("at-sign", structure.line, structure);
  }
}
