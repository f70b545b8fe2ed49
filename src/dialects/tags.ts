import type { Equivalent, ProgramTag } from "./program-tag.js";

const YES = /^(y.*)?$/i;
const NO = /^(n|no|0|false)$/i;
const NOT_NO = /^(?!(n|no|0|false)$)/i;
const UNWED = /^(partners?|friends?|single|cohabit\w*|marrnotreg)$/i;
const TIME_OF_DAY = /\d:\d\d/;

const ANCESTRY = /^Ancestry/i;
const FAMILY_HISTORIAN = /^FAMILY_HISTORIAN/i;
const LEGACY = /^Legacy/i;
const MACFAMILYTREE = /^Synium/i;

const EVENT: Equivalent = { kind: "event" };
const FACT: Equivalent = { kind: "fact" };
const ASSOCIATE: Equivalent = { kind: "associate" };
const NON_EVENT: Equivalent = { kind: "non-event" };
const NOTE: Equivalent = { kind: "note" };
const BARE_NOTE: Equivalent = { kind: "note", isBare: true };
const line = (tag: string, type?: string): Equivalent => ({ kind: "line", tag, type });
const name = (type?: string): Equivalent => ({ kind: "name", type });
const FAMILYSEARCH_ID = line("EXID", "https://gedcom.io/exid-type/FamilySearch-PersonId");

/** Programs' own tags. Of a tag's rows, the first that fits a line holds. After a change, run `npm run docs`. */
// biome-ignore format: one row to a line
export const PROGRAM_TAGS: ProgramTag[] = [
  // Events
  { tag: "_MILT _MILI", under: "INDI", is: "fact", means: "Military service", many: "times of military service", becomes: EVENT, by: "Family Tree Maker, Ancestry, Brother's Keeper, GEDKeeper" },
  { tag: "_EMPLOY", under: "INDI", is: "fact", means: "Employment", becomes: EVENT, by: "Family Tree Maker, Ancestry" },
  { tag: "_DEG", under: "INDI", is: "fact", means: "Degree", becomes: EVENT, by: "Family Tree Maker" },
  { tag: "_FUN _FNRL", under: "INDI", is: "fact", means: "Funeral", becomes: EVENT, by: "Family Tree Maker, Ancestry, Brother's Keeper" },
  { tag: "_ELEC", under: "INDI", is: "fact", means: "Elected", many: "elections", becomes: EVENT, by: "Family Tree Maker" },
  { tag: "_EXCM", under: "INDI", is: "fact", means: "Excommunication", becomes: EVENT, by: "Family Tree Maker" },
  { tag: "_CIRC", under: "INDI", is: "fact", means: "Circumcision", becomes: EVENT, by: "Family Tree Maker" },
  { tag: "_MISN", under: "INDI", is: "fact", means: "Mission", becomes: EVENT, by: "Family Tree Maker" },
  { tag: "_INIT", under: "INDI", isOnlyThere: true, is: "fact", means: "Initiatory (LDS)", many: "LDS initiatories", becomes: EVENT, by: "Family Tree Maker, Ancestry" },
  { tag: "_ORDI", under: "INDI", isOnlyThere: true, is: "fact", means: "Ordinance", becomes: EVENT, by: "Family Tree Maker, Ancestry" },
  { tag: "_BRTM", under: "INDI", is: "fact", means: "Brit milah", becomes: EVENT, by: "Brother's Keeper" },
  { tag: "_INTE", under: "INDI", isOnlyThere: true, is: "fact", means: "Interment", becomes: EVENT, by: "Brother's Keeper" },
  { tag: "_YART", under: "INDI", is: "fact", means: "Yahrzeit", becomes: EVENT, by: "Brother's Keeper" },
  { tag: "_PURC", under: "INDI", is: "fact", means: "Land purchase", becomes: EVENT, by: "Reunion" },
  { tag: "_SALE", under: "INDI", is: "fact", means: "Land sale", becomes: EVENT, by: "Reunion" },
  { tag: "_SEPR", under: "FAM", is: "fact", means: "Separation", becomes: EVENT, by: "Family Tree Maker, Brother's Keeper" },
  { tag: "_COML", under: "FAM", is: "fact", means: "Common-law marriage", becomes: EVENT, by: "Brother's Keeper, Reunion" },
  { tag: "_LIV", under: "FAM", isOnlyThere: true, is: "fact", means: "Living together", many: "couples who lived together", becomes: EVENT, by: "Pro-Gen" },
  { tag: "_MARI", under: "FAM", isOnlyThere: true, is: "fact", means: "Marriage intention", becomes: EVENT, by: "Brother's Keeper" },
  { tag: "_MBON", under: "FAM", is: "fact", means: "Marriage bond", becomes: EVENT, by: "Brother's Keeper" },
  { tag: "_DETS", under: "FAM", isOnlyThere: true, is: "fact", means: "Death of one spouse", many: "deaths of one spouse", becomes: EVENT, by: "Family Tree Maker" },

  // Facts
  { tag: "_MDCL _MEDC", under: "INDI", is: "fact", means: "Medical condition", becomes: FACT, by: "Family Tree Maker, Reunion, Brother's Keeper" },
  { tag: "_HEIG", under: "INDI", is: "fact", means: "Height", becomes: FACT, by: "Family Tree Maker, Brother's Keeper" },
  { tag: "_WEIG", under: "INDI", is: "fact", means: "Weight", becomes: FACT, by: "Family Tree Maker, Brother's Keeper" },
  { tag: "_LENGTH", under: "BIRT", isOnlyThere: true, is: "fact", means: "Length at birth", many: "lengths at birth", becomes: NOTE, by: "Aldfaer" },
  { tag: "_WEIGHT", under: "BIRT", isOnlyThere: true, is: "fact", means: "Weight at birth", many: "weights at birth", becomes: NOTE, by: "Aldfaer" },
  { tag: "_EYEC", under: "INDI", is: "fact", means: "Eye colour", becomes: FACT, by: "Brother's Keeper" },
  { tag: "_HAIR", under: "INDI", is: "fact", means: "Hair colour", becomes: FACT, by: "Brother's Keeper" },
  { tag: "_MILTID", under: "INDI", is: "fact", means: "Military service number", becomes: FACT, by: "Family Tree Maker" },
  { tag: "_DEST", under: "INDI event", isOnlyThere: true, is: "fact", means: "Destination", becomes: FACT, by: "Family Tree Maker, Ancestry" },
  { tag: "_ORIG", under: "OBJE NOTE SNOTE", isOnlyThere: true, is: "bookkeeping", means: "Origin of an upload", many: "origins of uploads", by: "Ancestry" },
  { tag: "_ORIG", under: "INDI event", isOnlyThere: true, is: "fact", means: "Origin", becomes: FACT, by: "Family Tree Maker, Ancestry" },
  { tag: "_DNA", under: "INDI", is: "fact", means: "DNA markers", many: "DNA markers", becomes: FACT, by: "Family Tree Maker, RootsMagic" },
  { tag: "_NAMS", under: "INDI", is: "fact", means: "Namesake", becomes: FACT, by: "Family Tree Maker" },
  { tag: "_HOBBY", under: "INDI", is: "fact", means: "Hobby", many: "hobbies", becomes: FACT, by: "GEDKeeper" },
  { tag: "_AWARD", under: "INDI", is: "fact", means: "Award", becomes: FACT, by: "GEDKeeper" },
  { tag: "_TRAVEL", under: "INDI", is: "fact", means: "Travel", becomes: FACT, by: "GEDKeeper" },
  { tag: "_MSTAT _STAT", under: "FAM INDI", isOnlyThere: true, is: "fact", means: "Marriage status", many: "statuses of marriages", becomes: FACT, denies: ["MARR", UNWED], by: "Family Tree Maker, Brother's Keeper, Family Historian, GEDKeeper, Ages!" },
  { tag: "_STAT", under: "MARR", isOnlyThere: true, is: "fact", means: "Marriage status", many: "statuses of marriages", becomes: NOTE, by: "Legacy" },
  { tag: "_MEND", under: "FAM", is: "fact", means: "End of marriage", many: "ends of marriages", becomes: FACT, by: "Family Tree Maker" },
  { tag: "_ATTR", under: "INDI FAM", is: "fact", means: "Attribute", becomes: line("FACT"), by: "Family Historian" },
  { tag: "_DCAUSE", under: "INDI", is: "fact", means: "Cause of death", many: "causes of death", becomes: line("CAUS"), by: "Family Tree Maker" },
  { tag: "_NMR _UMR", under: "FAM", isOnlyThere: true, onlyIf: YES, is: "fact", means: "Not married", many: "couples who did not marry", becomes: NON_EVENT, isFlag: true, denies: ["MARR", YES], by: "Brother's Keeper, PhpGedView, webtrees, GEDitCOM" },
  { tag: "_MARR _MARRIED", under: "FAM", isOnlyThere: true, onlyIf: /^n/i, is: "fact", means: "Not married", many: "couples who did not marry", becomes: NON_EVENT, denies: ["MARR", /^n/i], by: "Ahnenblatt, Brother's Keeper" },
  { tag: "_NMAR", under: "INDI", onlyIf: YES, is: "fact", means: "Never married", many: "people who never married", becomes: NOTE, isFlag: true, by: "Brother's Keeper" },
  { tag: "_NONE", under: "FAM", isOnlyThere: true, onlyIf: YES, is: "fact", means: "No children", many: "couples with no children", becomes: { kind: "childless" }, isFlag: true, by: "Legacy" },
  { tag: "_ALDFAER_TIME", under: "event", is: "fact", means: "Time", becomes: line("TIME"), by: "Aldfaer" },
  { tag: "_PLAC", under: "EMIG", isOnlyThere: true, is: "fact", means: "To", many: "destinations", becomes: NOTE, by: "Family Historian" },
  { tag: "_PLAC", under: "IMMI", isOnlyThere: true, is: "fact", means: "From", many: "places of departure", becomes: NOTE, by: "Family Historian" },
  { tag: "_SENT", under: "event", onlyIf: /^[^[{]*$/, is: "fact", means: "Sentence", becomes: BARE_NOTE, by: "Family Historian, RootsMagic" },
  { tag: "_SENT", under: "event", is: "fact", means: "Sentence", format: "sentence", by: "Family Historian, RootsMagic" },
  { tag: "_MTTAG _LABL", is: "fact", means: "Label", by: "Ancestry, MacFamilyTree" },
  { tag: "_GROUP", is: "fact", means: "Group", by: "GEDKeeper" },
  { tag: "_TODO _TASK", is: "fact", means: "To do", many: "research tasks", by: "Legacy, RootsMagic" },

  // Kin and associates
  { tag: "_FREL", under: "CHIL FAMC", is: "fact", means: "Relationship to father", many: "relationships to a father", isWidelyRead: true, by: "Family Tree Maker, Ancestry, Legacy, RootsMagic" },
  { tag: "_MREL", under: "CHIL FAMC", is: "fact", means: "Relationship to mother", many: "relationships to a mother", isWidelyRead: true, by: "Family Tree Maker, Ancestry, Legacy, RootsMagic" },
  { tag: "_PEDI", under: "FAMC", is: "fact", means: "Relationship", many: "relationships to parents", becomes: NOTE, by: "Family Historian" },
  { tag: "_SHAR _SHAN", under: "event", is: "fact", means: "Participant", many: "participants in events", becomes: ASSOCIATE, by: "Family Historian, RootsMagic, Legacy" },
  { tag: "_WITN WITN", under: "event FAM", is: "fact", means: "Witness", many: "witnesses", becomes: ASSOCIATE, by: "Pro-Gen, Ahnenblatt, GensDataPro, HuMo-genealogy" },
  { tag: "_GODP", under: "event", is: "fact", means: "Godparent", becomes: ASSOCIATE, by: "Ahnenblatt" },
  { tag: "_ASSO", under: "event FAM", isOnlyThere: true, is: "fact", means: "Associate", becomes: ASSOCIATE, by: "webtrees" },

  // Names
  { tag: "_MARNM _MARN", under: "NAME INDI", is: "name", means: "Married name", becomes: name("MARRIED"), by: "MyHeritage, PAF, webtrees, Brother's Keeper, GEDKeeper" },
  { tag: "_AKA _AKAN _OTHN", under: "NAME INDI", is: "name", means: "Other name", becomes: name("AKA"), by: "PAF, Family Tree Maker, MyHeritage, Brother's Keeper" },
  { tag: "_BIRN", under: "NAME INDI", is: "name", means: "Birth name", becomes: name("BIRTH"), by: "Brother's Keeper" },
  { tag: "_ADPN", under: "NAME INDI", is: "name", means: "Adopted name", becomes: name(), by: "Brother's Keeper, PAF" },
  { tag: "_HEBN _HEB", under: "NAME INDI", is: "name", means: "Hebrew name", becomes: name(), by: "Brother's Keeper, PhpGedView" },
  { tag: "_RELN", under: "NAME INDI", is: "name", means: "Religious name", becomes: name(), by: "Brother's Keeper, GEDKeeper" },
  { tag: "_CENN", under: "NAME INDI", is: "name", means: "Census name", becomes: name(), by: "Brother's Keeper, GEDKeeper" },
  { tag: "_FKAN", under: "NAME INDI", is: "name", means: "Formal name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_FRKA _FORMERNAME", under: "NAME INDI", is: "name", means: "Former name", becomes: name(), by: "Brother's Keeper, MyHeritage" },
  { tag: "_CURN", under: "NAME INDI", is: "name", means: "Current name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_FARN", under: "NAME INDI", is: "name", means: "Farm name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_GERN", under: "NAME INDI", is: "name", means: "German name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_INDN", under: "NAME INDI", is: "name", means: "Indian name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_SHON", under: "NAME INDI", is: "name", means: "Short name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_SLDN", under: "NAME INDI", is: "name", means: "Soldier name", becomes: name(), by: "Brother's Keeper" },
  { tag: "_PATN", under: "NAME", is: "name", means: "Patronymic", by: "GEDKeeper" },
  { tag: "_MIDN", under: "NAME", is: "name", means: "Middle name", by: "Family Tree Maker" },
  { tag: "SECG", under: "NAME", is: "name", means: "Second given name", becomes: { kind: "piece", tag: "GIVN" }, by: "MacFamilyTree" },
  { tag: "_USED", under: "NAME", isOnlyThere: true, is: "name", means: "Name in use", many: "names in use", becomes: { kind: "piece", tag: "NICK" }, by: "Family Historian" },
  { tag: "_RUFNAME", under: "NAME", is: "name", means: "Call name", becomes: { kind: "piece", tag: "NICK", stays: true }, by: "Ahnenblatt and others of GEDCOM-L" },

  // Contacts
  { tag: "_EMAIL _EMAI EMAI", is: "contact", means: "Email", many: "e-mail addresses", becomes: line("EMAIL"), by: "Family Historian, Ancestris, Legacy" },
  { tag: "_WEB _WWW WEB", is: "contact", means: "Web address", many: "web addresses", becomes: line("WWW"), by: "Family Historian, Ancestris, Aldfaer" },
  { tag: "_URL URL", is: "contact", means: "Web address", many: "web addresses", becomes: BARE_NOTE, by: "Legacy, PAF" },
  { tag: "_PHONE PHONE", is: "contact", means: "Phone", becomes: line("PHON"), by: "Several" },
  { tag: "_USERNAME", is: "contact", means: "User name", by: "MyHeritage" },

  // Sources
  { tag: "_SUBQ", under: "SOUR", is: "fact", means: "Short footnote", becomes: NOTE, by: "RootsMagic" },
  { tag: "_BIBL", under: "SOUR", is: "fact", means: "Bibliography", many: "bibliography entries", becomes: NOTE, by: "RootsMagic" },
  { tag: "_LINK", under: "SOUR", isOnlyThere: true, is: "fact", means: "Link", many: "links to sources on the web", becomes: BARE_NOTE, by: "Family Tree Maker" },
  { tag: "_FOOT", under: "SOUR", isOnlyThere: true, is: "fact", means: "Footnote", becomes: BARE_NOTE, by: "Family Tree Maker" },
  { tag: "_ABBR", under: "SOUR", isOnlyThere: true, is: "fact", means: "Short footnote", by: "Family Tree Maker" },
  { tag: "_JUST", under: "SOUR", is: "fact", means: "Justification", by: "Family Tree Maker" },
  { tag: "_TMPLT", under: "SOUR", is: "setting", means: "Source template", format: "fields", by: "RootsMagic" },

  // Pictures
  { tag: "_TEXT _NOTE", under: "OBJE FILE", isOnlyThere: true, is: "fact", means: "Note", many: "notes on pictures", becomes: BARE_NOTE, by: "Family Tree Maker, Family Historian" },
  { tag: "_DSCR", under: "OBJE FILE", isOnlyThere: true, is: "fact", means: "Description", many: "descriptions of pictures", becomes: BARE_NOTE, by: "Ancestry" },
  { tag: "_META", under: "OBJE FILE NOTE SNOTE", isOnlyThere: true, is: "fact", means: "Story", many: "stories and transcriptions", becomes: BARE_NOTE, format: "xml", by: "Ancestry" },
  { tag: "_DATE", under: "OBJE FILE", isOnlyThere: true, onlyIf: TIME_OF_DAY, is: "bookkeeping", means: "Time of a download", many: "times of downloads", by: "Family Tree Maker" },
  { tag: "_DATE", under: "OBJE FILE", isOnlyThere: true, is: "fact", means: "Date", many: "dates of pictures", becomes: NOTE, by: "Family Tree Maker, Family Historian, MyHeritage, Legacy" },
  { tag: "_PLACE", under: "OBJE FILE", isOnlyThere: true, is: "fact", means: "Place", many: "places of pictures", becomes: NOTE, by: "MyHeritage" },
  { tag: "_KEYS", under: "OBJE", is: "fact", means: "Keywords", many: "keywords of pictures", by: "Family Historian" },
  { tag: "_PHOTO", under: "INDI", is: "preferred", means: "Portrait", many: "choices of a portrait", by: "Family Tree Maker" },
  { tag: "_PHOTO_RIN _PARENTRIN _FILESIZE", under: "OBJE", is: "bookkeeping", means: "Number or size of a picture", many: "numbers and sizes of pictures", by: "MyHeritage" },
  { tag: "_CUTOUT _PRIM_CUTOUT _PARENTPHOTO _PERSONALPHOTO _POSITION", under: "OBJE", isOnlyThere: true, is: "setting", means: "Face frame", by: "MyHeritage" },
  { tag: "_MTYPE _STYPE _SIZE _WDTH _HGHT _OID _USER _ENCR _CLON _ATL _MSER", under: "OBJE FILE FORM NOTE SNOTE", isOnlyThere: true, is: "bookkeeping", means: "Detail of an upload", many: "details of uploads", by: "Ancestry" },
  { tag: "_CROP", under: "OBJE NOTE SNOTE", isOnlyThere: true, is: "setting", means: "Face frame", by: "Ancestry" },
  { tag: "_ASID _AREA _EXCL _CAPT _SEQ", onlyFrom: FAMILY_HISTORIAN, is: "setting", means: "Face frame", by: "Family Historian" },
  { tag: "_SCBK _SSHOW", under: "OBJE", is: "setting", means: "Scrapbook setting", by: "Legacy, PAF, RootsMagic" },
  { tag: "_TYPE", under: "OBJE", isOnlyThere: true, onlyIf: /^(photo|document|other|sound|video)$/i, is: "setting", means: "Kind of media", many: "kinds of media", by: "Legacy, PAF, RootsMagic" },

  // Places
  { tag: "_PLAC_DEFN _PLAC", under: "file", isOnlyThere: true, is: "place", means: "Place", many: "records of places", by: "Legacy, RootsMagic, Family Historian, MacFamilyTree" },
  { tag: "_LOC", under: "file PLAC", isOnlyThere: true, is: "place", means: "Place", many: "records of places, or links to them", by: "GEDKeeper, GEDCOM-L" },
  { tag: "_RESOLVED", under: "PLAC", is: "setting", means: "Place setting", by: "Legacy" },

  // Marks
  { tag: "_PRIV _PRIVATE _PRIVACY _CONFIDENTIAL _SECRET _HID _HIDE _HIDDEN _NOPUB PRIV", onlyIf: NOT_NO, is: "private", means: "Mark of privacy", many: "marks of privacy", by: "Legacy, TNG, Aldfaer, GensDataPro and others" },
  { tag: "_PUBLISH", under: "file", isOnlyThere: true, is: "setting", means: "Site setting", by: "MyHeritage" },
  { tag: "_PUBLISH", onlyIf: NO, is: "private", means: "Mark of privacy", many: "marks of privacy", by: "Several" },
  { tag: "_LIVING _LVG _LVNG _ALIVE", under: "INDI", onlyIf: YES, is: "living", means: "Mark of the living", many: "marks of the living", by: "TNG, Reunion and others" },
  { tag: "_NLIV", under: "INDI", is: "dead", means: "Mark of the dead", many: "marks of the dead", by: "Brother's Keeper" },
  { tag: "_PRIM _PRIMARY _PREF", onlyIf: /^(?!n)/i, is: "preferred", means: "Mark of preference", many: "marks of preference", isWidelyRead: true, by: "Legacy, MyHeritage, RootsMagic and others" },
  { tag: "_PRIM _PRIMARY _PREF", is: "setting", means: "Mark of no preference", many: "marks of no preference", by: "Legacy, MyHeritage, RootsMagic and others" },
  { tag: "_FLGS", is: "marks", means: "Flags", many: "lists of flags", by: "Family Historian" },
  { tag: "__PRIVATE", under: "_FLGS", isOnlyThere: true, is: "private", means: "Mark of privacy", by: "Family Historian" },
  { tag: "__LIVING", under: "_FLGS", isOnlyThere: true, is: "living", means: "Mark of the living", by: "Family Historian" },
  { tag: "__REJECTED", under: "_FLGS", isOnlyThere: true, is: "rejected", means: "Mark of a rejected fact", by: "Family Historian" },
  { tag: "__TENTATIVE", under: "_FLGS", isOnlyThere: true, is: "doubted", means: "Mark of a tentative fact", by: "Family Historian" },
  { tag: "_PROOF", under: "event NAME", onlyIf: /^(disproven|proven false)$/i, is: "rejected", means: "Mark of a rejected fact", many: "marks of rejected facts", by: "RootsMagic" },
  { tag: "_PROOF", under: "event NAME", onlyIf: /^disputed$/i, is: "doubted", means: "Proof", many: "marks of disputed facts", by: "RootsMagic" },
  { tag: "__PREFERRED", under: "_FLGS", isOnlyThere: true, is: "preferred", means: "Mark of preference", by: "Family Historian" },

  // Identifiers and stamps
  { tag: "_UID", is: "identifier", means: "Unique identifier", becomes: line("UID"), isWidelyRead: true, isWritten: true, isLasting: true, by: "PAF, Legacy, RootsMagic, MyHeritage" },
  { tag: "_GUID", is: "identifier", means: "Unique identifier", by: "Several" },
  { tag: "_FSFTID", under: "INDI", is: "identifier", means: "FamilySearch identifier", becomes: FAMILYSEARCH_ID, isWidelyRead: true, isWritten: true, isLasting: true, by: "getmyancestors" },
  { tag: "_FID", under: "INDI", isOnlyThere: true, onlyIf: /^[A-Z\d]{4}-[A-Z\d]{3,4}$/, is: "identifier", means: "FamilySearch identifier", becomes: FAMILYSEARCH_ID, by: "MacFamilyTree" },
  { tag: "FSID", under: "INDI", is: "identifier", means: "FamilySearch identifier", becomes: FAMILYSEARCH_ID, by: "Family Tree Maker" },
  { tag: "NUMB", under: "INDI", is: "identifier", means: "Reference number", becomes: line("REFN"), by: "TMG" },
  { tag: "_APID _HPID _WPID", under: "SOUR", is: "identifier", means: "Number of an Ancestry record", many: "numbers of Ancestry's records", by: "Ancestry" },
  { tag: "_RFN _AFN", is: "identifier", means: "Record number", by: "gedcom, for a misplaced line" },
  { tag: "_SDATE", under: "event", is: "setting", means: "Sort date", becomes: line("SDATE"), isWidelyRead: true, isWritten: true, by: "Family Historian, RootsMagic, TMG" },
  { tag: "_CREA", under: "record", is: "bookkeeping", means: "Creation date", becomes: { kind: "stamp", tag: "CREA" }, isWritten: true, by: "Heredis, Ancestry" },
  { tag: "_UPD", under: "record", is: "bookkeeping", means: "Change date", becomes: { kind: "stamp", tag: "CHAN" }, by: "MyHeritage" },
  { tag: "_CHAN _RIN _XREF", is: "bookkeeping", means: "Stamp or record number", many: "stamps and record numbers", by: "gedcom, for a misplaced line" },
  { tag: "_FILE _FORM", under: "NOTE SNOTE", isOnlyThere: true, is: "bookkeeping", means: "Format of a missing picture", many: "formats of missing pictures", by: "gedcom" },
  { tag: "_TYPE", under: "ASSO _ASSO _G7_ASSO", isOnlyThere: true, onlyIf: /^(INDI|FAM)$/i, is: "bookkeeping", means: "Kind of record", many: "kinds of record", by: "gedcom, from 5.5" },
  { tag: "_SLGC_MOVED _ADOP_MOVED", under: "CHIL", is: "bookkeeping", means: "Event that moved to the child", many: "events that moved to a child", by: "gedcom, from 5.3" },
  { tag: "_SUBN", is: "bookkeeping", means: "Submission to a temple", many: "submissions to a temple", by: "gedcom, from 5.x" },
  { tag: "_RESN", onlyIf: /^none$/i, is: "setting", means: "No restriction", many: "empty restrictions", by: "gedcom, from webtrees" },
  { tag: "_HASH _LHASH", is: "bookkeeping", means: "Checksum", by: "FamilySearch" },
  { tag: "_NEW", under: "record", isOnlyThere: true, is: "bookkeeping", means: "Creation date", by: "Aldfaer" },
  { tag: "_WT_USER _PGVU", is: "bookkeeping", means: "Last editor", by: "webtrees, PhpGedView" },
  { tag: "_SOSA _SOSADABOVILLE _DABOVILLE", under: "INDI", is: "bookkeeping", means: "Computed number", by: "Ancestris" },

  // Settings
  { tag: "_EVDEF _STMPLT", under: "file", is: "setting", means: "Template", by: "RootsMagic" },
  { tag: "_EVENT_DEFN _SENM _SENF _SENU _SENDOM _SENDOF _SENDOU _SENPOM _SENPOF _SENPOU _SENDPM _SENDPF _SENDPU _SEN1 _SEN2 _SEN3 _SEN4 _SEN5 _SEN6 _SEN7 _SEN8", is: "setting", means: "Sentence template", by: "Legacy" },
  { tag: "_PPEXCLUDE _INC_NOTES", is: "setting", means: "Report setting", isFlag: true, by: "Legacy" },
  { tag: "_ITALIC _PAREN _QUOTED", under: "SOUR", is: "setting", means: "Report setting", by: "Legacy, PAF" },
  { tag: "_TAG _TAG2 _TAG3 _TAG4 _TAG5 _TAG6 _TAG7 _TAG8 _TAG9", onlyFrom: LEGACY, is: "setting", means: "Bookmark", isFlag: true, by: "Legacy" },
  { tag: "_BOOKMARK _PATRIARCH", under: "INDI", is: "setting", means: "Bookmark", isFlag: true, by: "GEDKeeper" },
  { tag: "_REV", under: "FILE", isOnlyThere: true, is: "bookkeeping", means: "Revision number", by: "GEDKeeper" },
  { tag: "_RTLSAVE _RINS _TIMEZONE _DESCRIPTION_AWARE _PROJECT_GUID _EXPORTED_FROM_SITE_ID _SM_MERGES", is: "setting", means: "Export setting", by: "MyHeritage" },
  { tag: "_STE _STF _PTE _PTF _SIF _SMC _CRE _FID", onlyFrom: MACFAMILYTREE, is: "setting", means: "Template or setting", many: "templates and settings", by: "MacFamilyTree" },
  { tag: "_BKM _STP", onlyFrom: MACFAMILYTREE, is: "setting", means: "Bookmark", isFlag: true, by: "MacFamilyTree" },
  { tag: "_FMT", under: "NOTE SNOTE TEXT", onlyFrom: FAMILY_HISTORIAN, is: "setting", means: "Mark of rich text", many: "marks of rich text", format: "markup", by: "Family Historian" },
  { tag: "_VAR _ROOT _AUTO", onlyFrom: FAMILY_HISTORIAN, is: "setting", means: "Export setting", by: "Family Historian" },
  { tag: "_ENV", onlyFrom: ANCESTRY, is: "setting", means: "Export setting", by: "Ancestry" },
];
