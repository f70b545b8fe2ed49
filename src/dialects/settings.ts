import type { Structure } from "../syntax/structure.js";
import { tagSet } from "./tag-set.js";

/** A program's settings and sentence templates, which hold no fact. `from` is how HEAD.SOUR must begin. */
const SETTINGS: { from?: RegExp; tags: ReadonlySet<string> }[] = [
  // RootsMagic, and Family Historian's sentences.
  { tags: tagSet("_EVDEF _SENT _STMPLT _TMPLT") },
  // Legacy.
  {
    tags: tagSet(
      "_EVENT_DEFN _PPEXCLUDE _SENM _SENF _SENU _SENDOM _SENDOF _SENDOU _SENPOM _SENPOF _SENPOU _SENDPM _SENDPF _SENDPU",
    ),
  },
  { from: /^Legacy/i, tags: tagSet("_ITALIC _PAREN _QUOTED _SCBK _PREF") },
  // MyHeritage.
  {
    tags: tagSet(
      "_RTLSAVE _RINS _TIMEZONE _DESCRIPTION_AWARE _PROJECT_GUID _EXPORTED_FROM_SITE_ID _SM_MERGES _FILESIZE",
    ),
  },
  { from: /^MYHERITAGE/i, tags: tagSet("_PUBLISH") },
  { from: /^Synium/i, tags: tagSet("_STE _STF _PTE _PTF _BKM _STP _SIF _SMC _CRE") },
  { from: /^FAMILY_HISTORIAN/i, tags: tagSet("_VAR _ROOT _FMT _AUTO _SEQ _CAPT") },
  { from: /^GEDKeeper/i, tags: tagSet("_REV") },
  { from: /^Ancestry/i, tags: tagSet("_ENV") },
];

/** Extensions that most programs read. */
const WIDELY_READ = tagSet("_UID _FREL _MREL _FSFTID _PRIM");

export function settingsOf(program: string): ReadonlySet<string> {
  return new Set(SETTINGS.flatMap(({ from, tags }) => (from?.test(program) === false ? [] : [...tags])));
}

export const isWidelyRead = (tag: string): boolean => WIDELY_READ.has(tag);

/** What the user typed into a template, as "Page: 42". RootsMagic keeps that under the template's own tag. */
export function fieldsOf(template: Structure): { name: string; value: string }[] {
  const fields = template.tag === "_TMPLT" ? template.all("FIELD") : [];
  return fields
    .map((field) => ({ name: field.text("NAME"), value: field.text("VALUE") }))
    .filter(({ value }) => value !== "");
}
