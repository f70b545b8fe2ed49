import { type AlphabetName, LATIN_ALPHABETS } from "./alphabets.js";

/** An encoding that a file may be in without saying so. */
export interface Page {
  /** As iconv-lite and `--input-encoding` know it. */
  name: string;
  /** As jschardet knows it, where that differs. */
  detectedAs?: string;
  /** The vague CHAR under which programs write it. */
  system: "windows" | "dos" | "mac" | "unix" | "library";
  /** The languages written in it, as a header's LANG names them; none for a Western page. */
  languages?: string;
  /** The alphabets that it is made for. Its text must be spelled in one of them to overrule a header. */
  alphabets: AlphabetName[];
}

type Region = Pick<Page, "languages" | "alphabets">;

const WESTERN: Region = {
  alphabets: [
    "french",
    "german",
    "spanish",
    "portuguese",
    "italian",
    "swedish",
    "danish",
    "icelandic",
    "dutch",
    "estonian",
  ],
};
const CENTRAL: Region = {
  languages: "pl cs sk hu hr sl ro sq bs sh",
  alphabets: ["polish", "czech", "slovak", "hungarian", "croatian", "romanian", "german"],
};
const CYRILLIC: Region = {
  languages: "ru uk be bg sr mk",
  alphabets: ["russian", "ukrainian", "belarusian", "serbian"],
};
const BALTIC: Region = { languages: "lt lv et", alphabets: ["lithuanian", "latvian", "estonian", "german"] };

export const PAGES: Page[] = [
  { name: "windows-1252", system: "windows", ...WESTERN },
  { name: "IBM437", detectedAs: "cp437", system: "dos", ...WESTERN },
  { name: "IBM850", detectedAs: "cp850", system: "dos", ...WESTERN },
  { name: "macintosh", detectedAs: "MacRoman", system: "mac", ...WESTERN },
  { name: "ANSEL", system: "library", alphabets: LATIN_ALPHABETS },
  { name: "windows-1250", system: "windows", ...CENTRAL },
  { name: "IBM852", detectedAs: "cp852", system: "dos", ...CENTRAL },
  { name: "windows-1251", system: "windows", ...CYRILLIC },
  { name: "IBM866", system: "dos", ...CYRILLIC },
  { name: "KOI8-R", system: "unix", languages: "ru bg", alphabets: ["russian"] },
  { name: "KOI8-U", system: "unix", languages: "uk", alphabets: ["ukrainian", "russian"] },
  { name: "windows-1253", system: "windows", languages: "el", alphabets: ["greek"] },
  { name: "windows-1254", system: "windows", languages: "tr", alphabets: ["turkish"] },
  { name: "windows-1255", system: "windows", languages: "he yi", alphabets: ["hebrew"] },
  { name: "windows-1256", system: "windows", languages: "ar fa ur", alphabets: ["arabic"] },
  { name: "windows-1257", system: "windows", ...BALTIC },
  { name: "Shift_JIS", detectedAs: "CP932", system: "windows", languages: "ja", alphabets: ["japanese"] },
  { name: "GBK", detectedAs: "GB18030", system: "windows", languages: "zh cmn", alphabets: ["chinese"] },
  { name: "Big5", system: "windows", languages: "zh cmn yue", alphabets: ["chinese"] },
  { name: "EUC-KR", detectedAs: "CP949", system: "windows", languages: "ko", alphabets: ["korean"] },
];

/** The values of CHAR that name a system, whose code page differs by country. */
const SYSTEMS: [RegExp, Page["system"]][] = [
  [/^(ANSI|(IBM|MS)?WINDOWS|WINANSI)$/, "windows"],
  [/^(IBM(PC)?|(IBM|MS|PC)?DOS|OEM)$/, "dos"],
  [/^MAC(INTOSH|OS)?$/, "mac"],
];

export function systemOf(char: string): Page["system"] | undefined {
  return SYSTEMS.find(([pattern]) => pattern.test(char.toUpperCase().replace(/[^A-Z0-9]/g, "")))?.[1];
}
