import type { Structure } from "../../syntax/structure.js";
import { Flag } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";
import { EMPTY_RECORD, isLeaf } from "../structures.js";

/** What a record says when it has nothing else. */
export const FILLERS: Record<string, [tag: string, payload: string]> = {
  INDI: ["NOTE", "Nothing is recorded of this person."],
  FAM: ["NOTE", "Nothing is recorded of this family."],
  SOUR: ["TITL", "Unknown"],
};

/** After `conform`: 7.0 allows no empty record. One stays only if it is a person or a family, or is pointed to. */
export function fillEmptyRecord(root: Structure, { log, plan, record, origin }: Conversion): void {
  if (!root.isBlank || !isLeaf(root) || root.has(Flag.removed)) return;
  const [tag, payload] = FILLERS[root.tag] ?? [];
  const stays = root.tag === "INDI" || root.tag === "FAM" || origin !== "" || !plan.isUnreferenced(record);
  log.note(stays ? "required-added" : "empty", root);
  if (!stays) root.remove();
  else if (tag) log.became(root.add(tag, payload));
  else root.payload = EMPTY_RECORD;
}
