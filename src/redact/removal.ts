import type { Structure } from "../syntax/structure.js";

/** Each kind of thing that a redaction takes out, with the reason that the report gives. */
export const REMOVALS = {
  own: "it belongs to someone hidden",
  link: "it points to something hidden, or is about such a link",
  private: "it is marked as private",
  unused: "nothing that stays points to it, so it is not known to be about the dead",
  omitted: "it is of a kind that was to be left out",
  media: "its file or caption names someone hidden, or they have the same picture",
  submitter: "it is a detail of the submitter",
  name: "it names someone hidden",
  detail: "it is a telephone, address or date of birth beside the name of someone hidden",
  email: "it is an e-mail address",
  folder: "it is the path to a user's home folder",
} as const;

export type RemovalKind = keyof typeof REMOVALS;

export interface Removal {
  line: number;
  record?: string;
  subject?: string;
  path: string;
  /** `hidden`: a person. `removed`: a structure or record. `masked`: a part of its text. */
  action: "hidden" | "removed" | "masked";
  /** Absent for a person who is hidden. */
  kind?: RemovalKind;
  reason: string;
  text: string;
}

/** Notes a removal, before it is made. It gives true, for the caller to hand on. */
export type NoteRemoval = (line: Structure, action: "removed" | "masked", kind: RemovalKind) => true;
