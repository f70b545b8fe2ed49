import { expect, test } from "vitest";
import { loadSpec } from "../../src/grammar/compile.js";

// What chapter 3 of 7.0 allows under each structure. A key is some tags, and how often each may stand there.

const leaf = {};
const phrased = { "PHRASE 0:1": leaf };
const timed = { "TIME 0:1": leaf };
const dateValue = { ...timed, ...phrased };
const worded = { "MIME LANG 0:1": leaf };

// A note cites sources, and a citation has notes.
const citation = {};
const cited = { "SOUR 0:M": citation };
const note = { ...worded, "TRAN 0:M": worded, ...cited };
const noted = { "NOTE 0:M": note, "SNOTE 0:M": leaf };
const pictured = { "OBJE 0:M": { "CROP 0:1": { "TOP LEFT HEIGHT WIDTH 0:1": leaf }, "TITL 0:1": leaf } };
Object.assign(citation, {
  "PAGE QUAY 0:1": leaf,
  "DATA 0:1": { "DATE 0:1": dateValue, "TEXT 0:M": worded },
  "EVEN 0:1": { ...phrased, "ROLE 0:1": phrased },
  ...pictured,
  ...noted,
});

const reachable = { "ADDR 0:1": { "ADR1 ADR2 ADR3 CITY STAE POST CTRY 0:1": leaf }, "PHON EMAIL FAX WWW 0:M": leaf };
const typed = { "TYPE 0:1": leaf };
const placed = {
  "PLAC 0:1": {
    "FORM LANG 0:1": leaf,
    "TRAN 0:M": { "LANG 1:1": leaf },
    "MAP 0:1": { "LATI LONG 1:1": leaf },
    "EXID 0:M": typed,
    ...noted,
  },
};
const associated = { "ASSO 0:M": { ...phrased, "ROLE 1:1": phrased, ...noted, ...cited } };
const event = {
  "DATE SDATE 0:1": dateValue,
  "AGNC RELI CAUS RESN 0:1": leaf,
  "UID 0:M": leaf,
  ...placed,
  ...reachable,
  ...associated,
  ...noted,
  ...cited,
  ...pictured,
};
const ofPerson = { ...event, "AGE 0:1": phrased };
const ofFamily = { ...event, "HUSB WIFE 0:1": { "AGE 1:1": phrased } };
const ordinance = {
  "DATE 0:1": dateValue,
  "TEMP 0:1": leaf,
  "STAT 0:1": { "DATE 1:1": timed },
  ...placed,
  ...noted,
  ...cited,
};
const pieces = { "NPFX GIVN NICK SPFX SURN NSFX 0:M": leaf };
const record = {
  "REFN EXID 0:M": typed,
  "UID 0:M": leaf,
  "CHAN 0:1": { "DATE 1:1": timed, ...noted },
  "CREA 0:1": { "DATE 1:1": timed },
};
const personOrFamily = {
  "RESN 0:1": leaf,
  "NO 0:M": { "DATE 0:1": phrased, ...noted, ...cited },
  "SUBM 0:M": leaf,
  ...associated,
  ...record,
  ...noted,
  ...cited,
  ...pictured,
};
const format = { "FORM 1:1": { "MEDI 0:1": phrased } };

const DATASET = {
  "HEAD 1:1": {
    "GEDC 1:1": { "VERS 1:1": leaf },
    "SCHMA 0:1": { "TAG 0:M": leaf },
    "SOUR 0:1": {
      "VERS NAME 0:1": leaf,
      "CORP 0:1": reachable,
      "DATA 0:1": { "DATE 0:1": timed, "COPR 0:1": leaf },
    },
    "DEST SUBM COPR LANG SNOTE 0:1": leaf,
    "DATE 0:1": timed,
    "PLAC 0:1": { "FORM 1:1": leaf },
    "NOTE 0:1": note,
  },
  "FAM 0:M": {
    "NCHI RESI ANUL CENS DIV DIVF ENGA MARB MARC MARL MARR MARS 0:M": { ...ofFamily, ...typed },
    "FACT EVEN 0:M": { ...ofFamily, "TYPE 1:1": leaf },
    "HUSB WIFE 0:1": phrased,
    "CHIL 0:M": phrased,
    "SLGS 0:M": ordinance,
    ...personOrFamily,
  },
  "INDI 0:M": {
    "NAME 0:M": { "TYPE 0:1": phrased, ...pieces, "TRAN 0:M": { "LANG 1:1": leaf, ...pieces }, ...noted, ...cited },
    "SEX 0:1": leaf,
    "CAST DSCR EDUC NATI NCHI NMR OCCU PROP RELI RESI SSN TITL 0:M": { ...ofPerson, ...typed },
    "BAPM BARM BASM BLES BURI CENS CHRA CONF CREM DEAT 0:M": { ...ofPerson, ...typed },
    "EMIG FCOM GRAD IMMI NATU ORDN PROB RETI WILL 0:M": { ...ofPerson, ...typed },
    "IDNO FACT EVEN 0:M": { ...ofPerson, "TYPE 1:1": leaf },
    "BIRT CHR 0:M": { ...ofPerson, ...typed, "FAMC 0:1": leaf },
    "ADOP 0:M": { ...ofPerson, ...typed, "FAMC 0:1": { "ADOP 0:1": phrased } },
    "BAPL CONL ENDL INIL 0:M": ordinance,
    "SLGC 0:M": { ...ordinance, "FAMC 1:1": leaf },
    "FAMC 0:M": { "PEDI STAT 0:1": phrased, ...noted },
    "FAMS 0:M": noted,
    "ALIA 0:M": phrased,
    "ANCI DESI 0:M": leaf,
    ...personOrFamily,
  },
  "OBJE 0:M": {
    "RESN 0:1": leaf,
    "FILE 1:M": { ...format, "TITL 0:1": leaf, "TRAN 0:M": format },
    ...record,
    ...noted,
    ...cited,
  },
  "REPO 0:M": { "NAME 1:1": leaf, ...reachable, ...noted, ...record },
  "SNOTE 0:M": { ...note, ...record },
  "SOUR 0:M": {
    "DATA 0:1": { "EVEN 0:M": { "DATE 0:1": phrased, ...placed }, "AGNC 0:1": leaf, ...noted },
    "AUTH TITL ABBR PUBL 0:1": leaf,
    "TEXT 0:1": worded,
    "REPO 0:M": { ...noted, "CALN 0:M": { "MEDI 0:1": phrased } },
    ...record,
    ...noted,
    ...pictured,
  },
  "SUBM 0:M": { "NAME 1:1": leaf, ...reachable, ...pictured, "LANG 0:M": leaf, ...record, ...noted },
  "TRLR 1:1": leaf,
};

test("7.0's table has every cardinality of the specification, and no other", () => {
  const { root, types } = loadSpec("7.0");
  const compared = new Map([...types.values()].map((type) => [type, new Set()]));
  const compare = (type, allowed, path) => {
    if (compared.get(type).has(allowed)) return;
    compared.get(type).add(allowed);
    const expected = Object.entries(allowed).flatMap(([key, below]) => {
      const tags = key.split(" ");
      const count = tags.pop();
      return tags.map((tag) => ({ tag, count, below }));
    });
    const actual = [...type.slots].map(([tag, { min, max }]) => `${tag} ${min}:${max === Infinity ? "M" : max}`);
    expect(actual.sort(), path).toEqual(expected.map(({ tag, count }) => `${tag} ${count}`).sort());
    for (const { tag, below } of expected) compare(type.slots.get(tag).type, below, `${path}.${tag}`);
  };
  compare(root, DATASET, "dataset");
  expect([...compared].filter(([, against]) => against.size === 0).map(([{ name }]) => name)).toEqual([]);
});
