import type { ReadOptions } from "../grammar/dataset.js";
import type { Source } from "../io/source.js";
import type { Structure } from "../syntax/structure.js";
import { open } from "./open.js";

/** A record, or one of its substructures. */
export interface GedcomStructure {
  tag: string;
  /** The record's identifier, such as `@I1@`. */
  xref?: string;
  /** The text, with CONT and CONC joined and `@@` undone; "" if there is none, or if the line is a pointer. */
  value: string;
  /** The identifier that the line points to. */
  pointer?: string;
  line: number;
  children: GedcomStructure[];
}

function publish({ tag, xref, payload, isPointer, line, children }: Structure): GedcomStructure {
  return {
    tag,
    ...(xref && { xref }),
    value: isPointer ? "" : payload,
    ...(isPointer && { pointer: payload }),
    line,
    children: children.map(publish),
  };
}

/** The records of a file, one at a time, header and trailer included. Faults are forgiven; `validate` names them. */
export async function* read(source: Source, options: ReadOptions = {}): AsyncGenerator<GedcomStructure> {
  const { signal } = options;
  const records: GedcomStructure[] = [];
  try {
    const { dataset } = await open(source, options);
    for await (const _ of dataset.scan(({ root }) => records.push(publish(root))))
      for (const record of records.splice(0)) {
        signal?.throwIfAborted();
        yield record;
      }
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  }
}
