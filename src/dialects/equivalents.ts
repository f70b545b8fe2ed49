/** What a program's own tag means, in the terms of 7.0. */
export type Equivalent =
  /** The same line under a standard tag, with this TYPE if one is given. */
  | { kind: "line"; tag: string; type?: string }
  /** EVEN or FACT with this TYPE. A fact with a date, or with no value, is an event. */
  | { kind: "event" | "fact"; type: string }
  /** ASSO, in this role unless the line names its own. */
  | { kind: "associate"; role: string }
  | { kind: "name"; type: string }
  | { kind: "non-event"; event: string; when: "Y" | "N" }
  | { kind: "stamp"; tag: "CHAN" | "CREA" }
  /** A piece of the name that it stands under. With `stays`, it says more than that piece can, and so stays too. */
  | { kind: "piece"; tag: "GIVN" | "NICK"; stays?: true }
  /** A note, which begins with this label if one is given. */
  | { kind: "note"; label?: string }
  | { kind: "restriction" };

export interface Dialect {
  tag: string;
  /** The tags that it stands under; or `event`, `record`, or `any` place where its equivalent may stand. */
  under: string;
  equivalent: Equivalent;
  /** The programs known to write it. */
  programs: string;
  /** For a tag with more than one meaning: the payloads that have this one. */
  onlyIf?: RegExp;
  /** Whether a conversion to 5.x writes it for its equivalent. */
  isWritten?: true;
}

const FAMILYSEARCH_PERSON = "https://gedcom.io/exid-type/FamilySearch-PersonId";

const line = (tag: string, type?: string): Equivalent => ({ kind: "line", tag, type });
const event = (type: string): Equivalent => ({ kind: "event", type });
const fact = (type: string): Equivalent => ({ kind: "fact", type });
const associate = (role: string): Equivalent => ({ kind: "associate", role });
const note = (label?: string): Equivalent => ({ kind: "note", label });
const name = (type: string): Equivalent => ({ kind: "name", type });

/** Pedigrees, places and portraits span two records, and have steps of their own. After a change, run `npm run docs`. */
// biome-ignore format: one row to a line
export const DIALECTS: Dialect[] = [
  { tag: "_MILT", under: "INDI", equivalent: event("Military service"), programs: "Family Tree Maker, Ancestry, Brother's Keeper" },
  { tag: "_MILI", under: "INDI", equivalent: event("Military service"), programs: "GEDKeeper, PhpGedView" },
  { tag: "_EMPLOY", under: "INDI", equivalent: event("Employment"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_DEG", under: "INDI", equivalent: event("Degree"), programs: "Family Tree Maker" },
  { tag: "_FUN", under: "INDI", equivalent: event("Funeral"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_FNRL", under: "INDI", equivalent: event("Funeral"), programs: "Brother's Keeper" },
  { tag: "_ELEC", under: "INDI", equivalent: event("Elected"), programs: "Family Tree Maker" },
  { tag: "_EXCM", under: "INDI", equivalent: event("Excommunication"), programs: "Family Tree Maker" },
  { tag: "_CIRC", under: "INDI", equivalent: event("Circumcision"), programs: "Family Tree Maker" },
  { tag: "_MISN", under: "INDI", equivalent: event("Mission"), programs: "Family Tree Maker" },
  { tag: "_INIT", under: "INDI", equivalent: event("Initiatory (LDS)"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_ORDI", under: "INDI", equivalent: event("Ordinance"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_BRTM", under: "INDI", equivalent: event("Brit milah"), programs: "Brother's Keeper" },
  { tag: "_INTE", under: "INDI", equivalent: event("Interment"), programs: "Brother's Keeper" },
  { tag: "_YART", under: "INDI", equivalent: event("Yahrzeit"), programs: "Brother's Keeper" },
  { tag: "_PURC", under: "INDI", equivalent: event("Land purchase"), programs: "Reunion" },
  { tag: "_SALE", under: "INDI", equivalent: event("Land sale"), programs: "Reunion" },
  { tag: "_SEPR", under: "FAM", equivalent: event("Separation"), programs: "Family Tree Maker, Brother's Keeper" },
  { tag: "_COML", under: "FAM", equivalent: event("Common-law marriage"), programs: "Brother's Keeper" },
  { tag: "_MARI", under: "FAM", equivalent: event("Marriage intention"), programs: "Brother's Keeper" },
  { tag: "_MBON", under: "FAM", equivalent: event("Marriage bond"), programs: "Brother's Keeper" },
  { tag: "_DETS", under: "FAM", equivalent: event("Death of one spouse"), programs: "Family Tree Maker" },
  { tag: "_MDCL", under: "INDI", equivalent: fact("Medical condition"), programs: "Family Tree Maker, Reunion" },
  { tag: "_MEDC", under: "INDI", equivalent: fact("Medical condition"), programs: "Brother's Keeper" },
  { tag: "_HEIG", under: "INDI", equivalent: fact("Height"), programs: "Family Tree Maker, Brother's Keeper" },
  { tag: "_WEIG", under: "INDI", equivalent: fact("Weight"), programs: "Family Tree Maker, Brother's Keeper" },
  { tag: "_EYEC", under: "INDI", equivalent: fact("Eye colour"), programs: "Brother's Keeper" },
  { tag: "_HAIR", under: "INDI", equivalent: fact("Hair colour"), programs: "Brother's Keeper" },
  { tag: "_MILTID", under: "INDI", equivalent: fact("Military service number"), programs: "Family Tree Maker" },
  { tag: "_DEST", under: "INDI", equivalent: fact("Destination"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_ORIG", under: "INDI", equivalent: fact("Origin"), programs: "Family Tree Maker, Ancestry" },
  { tag: "_DNA", under: "INDI", equivalent: fact("DNA markers"), programs: "Family Tree Maker, RootsMagic" },
  { tag: "_NAMS", under: "INDI", equivalent: fact("Namesake"), programs: "Family Tree Maker" },
  { tag: "_HOBBY", under: "INDI", equivalent: fact("Hobby"), programs: "GEDKeeper" },
  { tag: "_AWARD", under: "INDI", equivalent: fact("Award"), programs: "GEDKeeper" },
  { tag: "_TRAVEL", under: "INDI", equivalent: fact("Travel"), programs: "GEDKeeper" },
  { tag: "_MSTAT", under: "FAM", equivalent: fact("Marriage status"), programs: "Family Tree Maker, Brother's Keeper" },
  { tag: "_STAT", under: "FAM", equivalent: fact("Marriage status"), programs: "Family Historian, GEDKeeper, Ages!" },
  { tag: "_STAT", under: "MARR", equivalent: note("Marriage status"), programs: "Legacy" },
  { tag: "_MEND", under: "FAM", equivalent: fact("End of marriage"), programs: "Family Tree Maker" },
  { tag: "_ATTR", under: "INDI FAM", equivalent: line("FACT"), programs: "Family Historian" },
  { tag: "_DCAUSE", under: "INDI", equivalent: line("CAUS"), programs: "Family Tree Maker" },
  { tag: "_SHAR", under: "event", equivalent: associate("Participant"), programs: "Family Historian, RootsMagic, Legacy" },
  { tag: "_SHAN", under: "event", equivalent: associate("Participant"), programs: "Family Historian" },
  { tag: "_WITN", under: "event FAM", equivalent: associate("Witness"), programs: "Pro-Gen, Ahnenblatt, GensDataPro" },
  { tag: "WITN", under: "event FAM", equivalent: associate("Witness"), programs: "HuMo-genealogy" },
  { tag: "_GODP", under: "event", equivalent: associate("Godparent"), programs: "Ahnenblatt" },
  { tag: "_ASSO", under: "event FAM", equivalent: associate("Associate"), programs: "webtrees" },
  { tag: "_NMR", under: "FAM", equivalent: { kind: "non-event", event: "MARR", when: "Y" }, programs: "Brother's Keeper, PhpGedView, webtrees" },
  { tag: "_UMR", under: "FAM", equivalent: { kind: "non-event", event: "MARR", when: "Y" }, programs: "GEDitCOM" },
  { tag: "_MARR", under: "FAM", equivalent: { kind: "non-event", event: "MARR", when: "N" }, programs: "Ahnenblatt" },
  { tag: "_MARRIED", under: "FAM", equivalent: { kind: "non-event", event: "MARR", when: "N" }, programs: "Brother's Keeper" },
  { tag: "_ALDFAER_TIME", under: "event", equivalent: line("TIME"), programs: "Aldfaer" },
  { tag: "_SDATE", under: "event", equivalent: line("SDATE"), programs: "Family Historian, RootsMagic, TMG", isWritten: true },
  { tag: "_CREA", under: "record", equivalent: { kind: "stamp", tag: "CREA" }, programs: "Heredis, Ancestry", isWritten: true },
  { tag: "_UPD", under: "record", equivalent: { kind: "stamp", tag: "CHAN" }, programs: "MyHeritage" },
  { tag: "_TEXT", under: "OBJE FILE", equivalent: note(), programs: "Family Tree Maker" },
  { tag: "_NOTE", under: "OBJE FILE", equivalent: note(), programs: "Family Historian" },
  // With a time of day, it is when the program fetched the file.
  { tag: "_DATE", under: "OBJE FILE", equivalent: note("Date"), programs: "Family Tree Maker, Family Historian, MyHeritage, Legacy", onlyIf: /^(?!.*\d:\d\d)/ },
  { tag: "_PLACE", under: "OBJE FILE", equivalent: note("Place"), programs: "MyHeritage" },
  { tag: "_PLAC", under: "EMIG", equivalent: note("To"), programs: "Family Historian" },
  { tag: "_PLAC", under: "IMMI", equivalent: note("From"), programs: "Family Historian" },
  { tag: "_PEDI", under: "FAMC", equivalent: note("Relationship"), programs: "Family Historian" },
  // With a bracket in it, it is a template.
  { tag: "_SENT", under: "event", equivalent: note(), programs: "Family Historian, RootsMagic", onlyIf: /^[^[{]*$/ },
  { tag: "_SUBQ", under: "SOUR", equivalent: note("Short footnote"), programs: "RootsMagic" },
  { tag: "_BIBL", under: "SOUR", equivalent: note("Bibliography"), programs: "RootsMagic" },
  { tag: "_LINK", under: "SOUR", equivalent: note(), programs: "Family Tree Maker" },
  { tag: "_FOOT", under: "SOUR", equivalent: note(), programs: "Family Tree Maker" },
  { tag: "_URL", under: "INDI", equivalent: note(), programs: "Legacy" },
  { tag: "_PRIVATE", under: "any", equivalent: { kind: "restriction" }, programs: "TNG" },
  { tag: "_HID", under: "any", equivalent: { kind: "restriction" }, programs: "GensDataPro" },
  { tag: "_PRIV", under: "any", equivalent: { kind: "restriction" }, programs: "Legacy" },
  { tag: "NUMB", under: "INDI", equivalent: line("REFN"), programs: "TMG" },
  { tag: "_UID", under: "any", equivalent: line("UID"), programs: "PAF, Legacy, RootsMagic, MyHeritage", isWritten: true },
  { tag: "_FSFTID", under: "INDI", equivalent: line("EXID", FAMILYSEARCH_PERSON), programs: "getmyancestors", isWritten: true },
  { tag: "_FID", under: "INDI", equivalent: line("EXID", FAMILYSEARCH_PERSON), programs: "MacFamilyTree", onlyIf: /^[A-Z\d]{4}-[A-Z\d]{3,4}$/ },
  { tag: "FSID", under: "INDI", equivalent: line("EXID", FAMILYSEARCH_PERSON), programs: "Family Tree Maker" },
  { tag: "_EMAIL", under: "any", equivalent: line("EMAIL"), programs: "Family Historian, Ancestris, Legacy" },
  { tag: "_WEB", under: "any", equivalent: line("WWW"), programs: "Family Historian" },
  { tag: "_WWW", under: "any", equivalent: line("WWW"), programs: "Ancestris, Aldfaer" },
  { tag: "_MARNM", under: "NAME INDI", equivalent: name("MARRIED"), programs: "MyHeritage, PAF, webtrees" },
  { tag: "_AKA", under: "NAME INDI", equivalent: name("AKA"), programs: "PAF, Family Tree Maker, MyHeritage" },
  { tag: "_AKAN", under: "NAME INDI", equivalent: name("AKA"), programs: "Brother's Keeper, PAF" },
  { tag: "_BIRN", under: "NAME INDI", equivalent: name("BIRTH"), programs: "Brother's Keeper" },
  { tag: "_ADPN", under: "NAME INDI", equivalent: name("Adopted name"), programs: "Brother's Keeper, PAF" },
  { tag: "_HEBN", under: "NAME INDI", equivalent: name("Hebrew name"), programs: "Brother's Keeper" },
  { tag: "_RELN", under: "NAME INDI", equivalent: name("Religious name"), programs: "Brother's Keeper, GEDKeeper" },
  { tag: "_CENN", under: "NAME INDI", equivalent: name("Census name"), programs: "Brother's Keeper, GEDKeeper" },
  { tag: "_FKAN", under: "NAME INDI", equivalent: name("Formal name"), programs: "Brother's Keeper" },
  { tag: "_FRKA", under: "NAME INDI", equivalent: name("Former name"), programs: "Brother's Keeper" },
  { tag: "_CURN", under: "NAME INDI", equivalent: name("Current name"), programs: "Brother's Keeper" },
  { tag: "_OTHN", under: "NAME INDI", equivalent: name("AKA"), programs: "Brother's Keeper" },
  { tag: "_MARN", under: "NAME", equivalent: name("MARRIED"), programs: "Brother's Keeper, GEDKeeper" },
  { tag: "SECG", under: "NAME", equivalent: { kind: "piece", tag: "GIVN" }, programs: "MacFamilyTree" },
  { tag: "_USED", under: "NAME", equivalent: { kind: "piece", tag: "NICK" }, programs: "Family Historian" },
  { tag: "_RUFNAME", under: "NAME", equivalent: { kind: "piece", tag: "NICK", stays: true }, programs: "Ahnenblatt and others of GEDCOM-L" },
];

const TRANSLATED = new Set(DIALECTS.filter(({ isWritten }) => !isWritten).map(({ tag }) => tag));

/** Whether a tag has a standard equivalent that other programs read better. */
export const hasEquivalent = (tag: string): boolean => TRANSLATED.has(tag);
