import { typeOf } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import type { Conversion } from "../conversion.js";
import type { Step } from "../step.js";

/** Makes a line of a person, or of one of their names, a further name of theirs. */
export function moveToName(line: Structure, type: string, { log, spec }: Conversion): Structure | undefined {
  const person = line.parent?.tag === "NAME" ? line.parent.parent : line.parent;
  if (person?.tag !== "INDI" || line.isPointer || line.isBlank) return undefined;
  log.note("other-name", line);
  // At the end of the record, so that the preferred name stays first.
  const name = line.moveTo(person);
  name.rename("NAME");
  const listed = typeOf(spec, name)?.slots.get("TYPE")?.type.set?.values.get(type);
  if (!name.first("TYPE")) name.add("TYPE", listed ?? type);
  log.became(name);
  return name;
}

/** 4.0, and several programs since, put another name in ALIA. */
export const aliases: Step = {
  tags: "ALIA",
  apply: (alias, conversion) => void moveToName(alias, "AKA", conversion),
};
