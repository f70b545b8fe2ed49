// Every standard tag of any version, with what a genealogist calls it.
const NAMES = `ABBR abbreviation, ADDR address, ADOP adoption, ADR1 address line 1, ADR2 address line 2,
ADR3 address line 3, AFN Ancestral File number, AGE age, AGNC agency, ALIA alias, ANCE ancestors,
ANCI ancestor interest, ANUL annulment, ASSO associate, AUTH author, BAPL LDS baptism, BAPM baptism,
BARM bar mitzvah, BASM bas mitzvah, BIRT birth, BLES blessing, BLOB embedded media, BURI burial, CALN call number,
CAST caste, CAUS cause, CENS census, CHAN change date, CHAR character set, CHIL child, CHR christening,
CHRA adult christening, CITY city, CONC concatenation, CONF confirmation, CONL LDS confirmation, CONT continued,
COPR copyright, CORP corporate name, CREA creation date, CREM cremation, CROP crop, CTRY country, DATA data,
DATE date, DEAT death, DESC descendants, DESI descendant interest, DEST destination, DIV divorce,
DIVF divorce filing, DSCR description, EDUC education, EMAIL email, EMIG emigration, END end, ENDL endowment,
ENGA engagement, EOBJ end of object, EVEN event, EXID external identifier, FACT fact, FAM family,
FAMC family as child, FAMF family file, FAMS family as spouse, FAX fax, FCOM first communion, FILE file,
FONE phonetic form, FORM format, GEDC gedcom, GIVN given name, GRAD graduation, HEAD header, HEIGHT height,
HUSB husband, IDNO identity number, IMMI immigration, INDI individual, INIL initiatory, LANG language,
LATI latitude, LEFT left, LONG longitude, MAP map, MARB marriage banns, MARC marriage contract,
MARL marriage license, MARR marriage, MARS marriage settlement, MEDI medium, MIME media type, NAME name,
NATI nationality, NATU naturalization, NCHI number of children, NICK nickname, NMR number of marriages,
NO non-event, NOTE note, NPFX name prefix, NSFX name suffix, OBJE media, OCCU occupation, ORDI ordinance,
ORDN ordination, PAGE page, PEDI pedigree, PHON phone, PHRASE phrase, PLAC place, POST postal code, PROB probate,
PROP property, PUBL publication, QUAY quality of data, REFN reference, RELA relationship, RELI religion,
REPO repository, RESI residence, RESN restriction, RETI retirement, RFN record file number, RIN record number,
ROLE role, ROMN romanized form, SCHMA schema, SDATE sort date, SEX sex, SLGC sealing to parents,
SLGS sealing to spouse, SNOTE shared note, SOUR source, SPFX surname prefix, SSN social security number,
STAE state, STAT status, SUBM submitter, SUBN submission, SURN surname, TAG tag, TEMP temple, TEXT text, TIME time,
TITL title, TOP top, TRAN translation, TRLR trailer, TYPE type, UID unique identifier, VERS version, WIDTH width,
WIFE wife, WILL will, WWW web address`;

// The formal names of 5.5.1 that are not simply the name above. Some programs write these for tags.
const FORMAL_NAMES = `ADR1 ADDRESS1, ADR2 ADDRESS2, ADR3 ADDRESS3, ANCI ANCES_INTEREST, ASSO ASSOCIATES,
BAPL BAPTISM_LDS, CHAN CHANGE, CHAR CHARACTER, CONL CONFIRMATION_LDS, CORP CORPORATE, DESI DESCENDANT_INT,
DIVF DIVORCE_FILED, DSCR PHY_DESCRIPTION, EMAIL EMAI, FAMC FAMILY_CHILD, FAMS FAMILY_SPOUSE, FAX FACSIMILE,
FONE PHONETIC, IDNO IDENT_NUMBER, MARB MARRIAGE_BANN, MARC MARR_CONTRACT, MARL MARR_LICENSE, MARS MARR_SETTLEMENT,
MEDI MEDIA, NCHI CHILDREN_COUNT, NMR MARRIAGE_COUNT, OBJE OBJECT, RFN REC_FILE_NUMBER, RIN REC_ID_NUMBER,
ROMN ROMANIZED, SLGC SEALING_CHILD, SLGS SEALING_SPOUSE, SPFX SURN_PREFIX, SSN SOC_SEC_NUMBER, WWW WEB`;

function pairs(list: string): [string, string][] {
  return list.split(/,\s/).map((entry) => [entry.slice(0, entry.indexOf(" ")), entry.slice(entry.indexOf(" ") + 1)]);
}

const names = new Map(pairs(NAMES));
export const STANDARD_TAGS: readonly string[] = [...names.keys()];
let spelledOut: Map<string, string> | undefined;

export const EXTENSION_TAG = /^_[A-Z0-9_]+$/;

export function isStandardTag(tag: string): boolean {
  return names.has(tag);
}

/** "birth" for BIRT; any other tag stands for itself. */
export function tagName(tag: string): string {
  return names.get(tag) ?? tag;
}

/** BIRT for BIRTH. */
export function abbreviate(word: string): string | undefined {
  spelledOut ??= new Map(
    [...names, ...pairs(FORMAL_NAMES)].map(([tag, name]) => [name.toUpperCase().replaceAll(" ", "_"), tag]),
  );
  return spelledOut.get(word);
}
