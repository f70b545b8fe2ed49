import { describe, expect, test } from "vitest";
import { bytesOf, lines } from "../helpers.js";
import { checkInvariants } from "./invariants.js";

/** The fuzzer's finds that are not mended, by what it says of them. A mended one moves to properties.test.ts. */
const KNOWN_FAULTS = {
  "not in its copy": [
    "0 @I1@ INDI N | 1 DEAT | 2 DATE <01><09><7F><C2><85><EF><BF><BE>",
    "0 @I1@ INDI | 1 BIRT @I2@ | 2 DATE spring 1871",
  ],
  "the redacted copy holds the living": [
    "0 @I1@ INDI | 1 NAME Ada /Quill/ | 1 FAMC @F1@ | 0 @F1@ FAM | 1 WIFE @I1@ | 0 @I2@ INDI | 1 BIRT | 2 DATE ABT 1868 | 1 FAMS @F1@",
  ],
  "converting to 5.5.2 again": ["<EF><BB><BF>0 HEAD | @I1@ | 1 GEDC | ANSI | 2 VERS 5.5.2 | 1 CHAR UTF-8"],
  "converting to portable": [
    "0 @F1@ FAM<01><09><7F><C2><85><EF><BF><BE>",
    "0 @F1@ _MARNM @S1@",
    "0 @I1@ INDI | 1 ASSO @I3@ | 2<C2><A0>RELA Godson | <01><09><7F><E2><85><EF><BF><BE> | 0 @I3@ INDI",
    "0 @I1@ INDI | 1 BIRT | 2 DATE stillborn",
    "0 @I1@ INDI | 1 HUSB @I2@ | 0 @I2@ INDI | 1 NAME <01><09><7F><C2><85><EF><BF><BE>",
    "0 @I1@ INDI | 1 NAME Dr Ada /de Quill/ II | 2 FONE Eida /Kuiru/ | 3 _MARNM @F1@ | 3 TYPE kana | 0  @F1@ FAM | 1 WIFE @I1@",
    "0 @I1@ INDI | 1 NAME Dr Ada /de Quill/ II | 2 ROMN Ada /Kwil/ | 3 TYPE @NONE@",
    "0 @I1@ INDI | 1 NAME Dr Ada /de Quill/ II | 2 ROMN Ada /Kwil/ | 3 _MREL de",
    "0 @I1@ INDI | 1 NAME Dr Ada /de Quill/ II | 2 ROMN Ada /Kwil/ | 3 _X pinyin",
    "0 @I1@ INDI | 1 NAME Dr Ada /de Quill/ II | 2 SURN Quill  | 2 SURN Quill ",
    "0 @I1@ INDI | 2 @N1@ SEX  ",
    "0 @I1@ INDI | 2 SOUR @S1@ | 3 PAGE Folio 12 | 4 _X Natural | 0 @S1@ SOURa@b | 1 TITL Parish register",
    "0 @I1@ INDI_CAL _M 3 | 1 RESN locked | 2 SOUR @S1@ | 3 EVEN BIRTa@b | 0 @S1@ SOUR",
    "0 @I1@ TRLR @A B@",
    "0 @I2@ INDI | 0 @I2@ INDI | 1 FAMS @F1@ | 1 FAMS @F1@ | 0 @F1@ FAM",
    "0 @I2@ INDI | 0 @I2@ INDI | 1 FAMS @F1@ | 1 FAMS @F1@ | 0 @f1@ fam",
    "0 @I2@ INDI | 1 fams @f1@ | 0@I2@ INDI | 1FAMS @F1@ | 0 @F1@ FAM",
    "0 @I2@ INDI<01><09><7F><C2><85><EF><BF><BE>",
    "0 @I2@ INDI@i1@ | 1 NOTE A sample. All people in it are invented. | 1 SEX @VOID@",
    "0 @I3@ INDI | 0 @F1@ FAM | 1 CHIL @I3@ | 1 CHIL @I3@ | 2 RIN -1",
    "0 @U1@ SUBM | 1 NOTE She ran the ferry. | 2 TRAN Sie f<C3><BC>hrte die F<C3><A4>hre. | 3 LANG de | 4 OBJE @O1@ | 0 @O1@ OBJE | 1 FILE media/old%20ferry.jpg",
    "0 @U1@ SUBM | 1 fLGS | 2 @N1@ NOTE The Quills kept the toll.",
    "0 @U1@ SUBM | 2 SOUR @S1@ | 3 PAGE Folio 12 | 0 @S1@ SOUR<AF> | 1 TITL Parish register | <01><09><7F><C2><85><EF><BF><BE>",
    "0 @U1@ SUBMEnglish | 1 _MREL @I2@",
    "0 @x-1@ ROLE _X https://gedcom.io/terms/v7/DATE | 1 RESN locked | 2 SOUR @S1@ | 3 EVEN @#DHEBREW@ ADR 5700 | 0 @S1@ SOUR",
    "0 HEAD | 0 HEAD @I1@ | 0 @I1@ INDI | 1 HUSB @I1@ | 2 ADOP 5.4",
    "0 HEAD | 0 TRLRANSEL | 4 WIFE @A B@",
    "0 HEAD | 1 GEDC 5.5.1",
    "0 HEAD | 1 GEDC | 1 GEDC UTF-8",
    "<EF><BB><BF>0 HEAD | 1 FILE all.ged | 1 FILE UTF-8",
    "<EF><BB><BF>0 HEAD | 1 GEDC | 1 GEDC UTF-8",
    "0 HEAD | 1 FILE @B1@ | 0 @B1@ SUBN",
  ],
  "the portable copies of the file and of its 7.0 differ": [
    "0 @F1@ FAM | <EF><BB><BF>0 HEAD | 1 SOUR EXAMPLE | 0 @U1@ SUBM | 1 <C1>NSFX II | 1 RIN 1",
    "0 @F1@ OBJE Step | 0  @I2@ INDI | 1 fams @f1@",
    "0 @I1@ INDI | 0 @I2@ INDI | 1 BIRT @I1@ | 2 DATE ABT 1868 | 1 SNOTE @I2@",
    "0 @I1@ INDI | 0 PLAC /@i1@",
    "0 @I1@ INDI | 1 BIRT | 2 CONC N | 2 DATE 3 MAY 1871 | 1 WIFE @I1@",
    "0 @I1@ INDI | 1 DEAT N | 2 DATE 11 FEB 1731/32 | 1 HUSB @I1@",
    "0 @I1@ INDI | 1 FAMS @#DHEBREW@ ADR 5700 | 0 CHAR @VOID@",
    "0 @I1@ INDI | 1 FAMS @F1@ | 0 @F1@ OBJE | 1 HUSB @I2@",
    "0 @I2@ INDI | 1 FAMS @F1@ | 0 @F1@ OBJE | 1 CHIL @I3@",
    "0 @I2@ OBJE | 1 NAME Ren<E2>ee /Dvo<E9>r<E2>ak/ | 0 @F1@ FAM | 1 WIFE @I2@",
    "0 @U1@ SUBM | 0 PLAC Hull, England",
    "0 @U1@ SUBM | 0 PLAC Y | 1<09>CONC dge, for <B9>3 a year.",
    "0 @U1@ SUBM | 1 ADDR @O1@ | 0 @O1@ OBJE | 2 TITL A dot",
    "0 HEAD | 0 GEDC | 1 NAME Dr Ada /de Quill/ II | 3 ASSO @I3@ | 0 @I3@ INDI | 1 BIRT N | 2 DATE 1896",
    "0 HEAD | 0 PLAC <A1><E2>od<E2>z",
    "0 HEAD | 0 TRLR | ANSEL | 1 SUBM @U1@ | 0 @U1@ SUBM | 1 NAME @I1@ | 0 @I1@ INDI",
    "0 HEAD | 1 GEDC No rights reserved | 2 SUBM LINEAGE-LINKED",
    "0 HEAD | 1 GEDC | 2  SUBM UNICODE",
    "0 HEAD | 1 GEDC | 4 SUBM LINEAGE-LINKED",
    "0 HEAD | 1 SOUR @S1@ | 0 @U1@ SUBM | 1 RIN 1 | 0 @S1@ SOUR",
    "0 HEAD | 1 SOUR EXA<12>MPLE | 0 @U1@ SUBM | 1 RIN 1",
    "0<09>HEAD | 0 PLAC text long text long text long text long tex",
    "<EF><BB><BF>0 HEAD | 0 PAGE Folio 12 | 1 ASSO @I3@ | 0 @I3@ INDI | 1 BIRT @N1@ | 2 DATE 1896 | 0 @N1@ NOTE The Quills kept the toll.",
    "<EF><BB><BF>0 HEAD | 2 SOUR @S1@ | 0 @I1@ INDI | 1 RIN 1 | 0 @S1@ SOUR",
  ],
};

describe.each(Object.entries(KNOWN_FAULTS))("known fault: %s", (failure, files) => {
  test.each(files)("%j", async (text) => {
    await expect(checkInvariants(bytesOf(`${lines(text)}\n`))).rejects.toThrow(failure);
  });
});
