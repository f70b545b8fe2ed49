import { lateInHeader } from "../../grammar/prose.js";
import { VOID } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";
import { ORIGIN } from "../round-trip/marks.js";
import { routeOf } from "../route.js";
import type { Step } from "../step.js";
import { contentKey, liveChildren, pointAt } from "../structures.js";

function set(
  parent: Structure,
  tag: string,
  payload: string,
  { log }: Conversion,
  isRight = (text: string): boolean => text === payload,
): Structure {
  const line = parent.first(tag);
  if (!line) {
    const added = parent.add(tag, payload);
    log.noteAdded("header", added);
    return added;
  }
  if (!isRight(line.payload)) {
    log.note("header", line);
    line.payload = payload;
    line.isPointer = false;
  }
  return line;
}

function drop(lines: Structure[], { log }: Conversion): void {
  for (const line of lines) {
    for (const child of line.children) if (child.tag !== "VERS") child.moveTo(line.record);
    log.note("metadata", line);
    line.remove();
  }
}

function moveUp(head: Structure, lines: Structure[], { log }: Conversion): void {
  if (lines.every((line, at) => head.children[at] === line)) return;
  for (const line of lines) log.note("header", line);
  head.children = [...lines, ...head.children.filter((child) => !lines.includes(child))];
}

/** The lines that must precede all text outside ASCII. Later steps may yet add such text, or show a banned character as a sign. */
function leadingLines(head: Structure, { spec, source }: Conversion, wereThere: boolean): Structure[] {
  const lines = (spec.features.beforeNonAscii ?? []).flatMap((tag) => head.first(tag) ?? []);
  const text = contentKey(head);
  // The header's one note takes in the text that has no place of its own.
  const note = /[^\0-\x7f]/.test(text) ? head.first("NOTE") : undefined;
  const isSettled =
    wereThere &&
    source.spec === spec &&
    lateInHeader(head, spec).length === 0 &&
    !spec.syntax.banned.test(text) &&
    !(note && lines.some((line) => head.children.indexOf(line) > head.children.indexOf(note)));
  return isSettled ? [] : lines;
}

/** Names the new version and character set. The exporter's own lines stay. */
export const header: Step = {
  tags: "HEAD",
  when: ({ isLastStage }) => isLastStage,
  apply(head, conversion) {
    if (head.parent) return;
    const { spec, plan } = conversion;
    const hasChar = spec.types.has("CHAR");
    if (!head.first("GEDC")) {
      const others = head.children;
      head.children = [];
      head.add("GEDC");
      for (const child of others) head.append(child);
    }
    const gedc = head.first("GEDC") as Structure;
    gedc.isPointer = false;
    set(
      gedc,
      "VERS",
      spec.version,
      conversion,
      (text) => text === spec.version || (spec.version === "7.0" && /^7\.0\.\d+$/.test(text)),
    );
    if (!hasChar) {
      drop([...gedc.all("FORM"), ...head.all("CHAR"), ...head.all("FILE")], conversion);
      // The order of a file that was 7.0 is its own affair.
      if (!routeOf(plan.source, spec).takesLinesAsMeant) moveUp(head, [gedc], conversion);
      return;
    }

    const form = set(gedc, "FORM", "LINEAGE-LINKED", conversion, (text) => /^lineage-linked$/i.test(text));
    const hadChar = head.first("CHAR") !== undefined;
    const char = set(head, "CHAR", "UTF-8", conversion);
    drop([...form.all("VERS"), ...char.all("VERS"), ...head.all("CHAR").slice(1)], conversion);
    moveUp(head, leadingLines(head, conversion, hadChar), conversion);
    if (plan.source === "7.0" && !plan.isPortable) set(head, ORIGIN, conversion.source.spec.version, conversion);
  },
};

/** Some programs write the submitter's name, and not a pointer, in the header. */
export const headerSubmitter: Step = {
  tags: "SUBM",
  apply(line, conversion) {
    if (line.parent?.tag !== "HEAD" || line.isPointer || (line.isBlank && line.text("NAME") === "")) return;
    conversion.log.note("inline-record", line);
    const record = conversion.newRecord("SUBM", line.line);
    if (!line.isBlank) record.add("NAME", line.payload);
    for (const child of liveChildren(line)) child.moveTo(record);
    pointAt(line, record.xref ?? VOID);
  },
};
