import type { ReadOptions } from "../grammar/dataset.js";
import type { Source } from "../io/source.js";
import { Subset } from "../subset/subset.js";
import { Without } from "../subset/without.js";
import { openToRewrite } from "./open.js";

export interface ListedPerson {
  /** The name, with the years. */
  subject: string;
  record: string;
  /** What names this person in an option. */
  wanted: string;
}

/** Everyone in a file, in its order, for choosing whose branch to take. */
export async function listPeople(source: Source, options: ReadOptions): Promise<ListedPerson[]> {
  const { dataset } = await openToRewrite(source, options);
  const subset = new Subset(dataset, new Without(undefined));
  await subset.read();
  const { index } = subset.tree;
  const { identifiers } = index;
  return subset.people().map((person) => {
    const record = index.xref(person) ?? "";
    const sharers = record === "" ? undefined : identifiers.sharersOf(identifiers.find(record));
    const isOwn = record !== "" && !sharers?.some((other) => other !== person && index.tag(other) === "INDI");
    return { subject: index.subject(person) ?? "Unnamed", record, wanted: isOwn ? record : index.plainName(person) };
  });
}
