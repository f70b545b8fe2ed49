/** An encoding that a file may be in without saying so. */
export interface Page {
  /** As iconv-lite and `--input-encoding` know it. */
  name: string;
  /** As jschardet knows it, where that differs. */
  detectedAs?: string;
  /** The vague CHAR under which programs write it. */
  system: "windows" | "dos" | "mac" | "unix" | "library";
  /** The languages written in it; none for a Western page. */
  languages?: string;
}

const CENTRAL = "pl cs sk hu hr sl ro sq bs sh";
const CYRILLIC = "ru uk be bg sr mk";

export const PAGES: Page[] = [
  { name: "windows-1252", system: "windows" },
  { name: "IBM437", detectedAs: "cp437", system: "dos" },
  { name: "IBM850", detectedAs: "cp850", system: "dos" },
  { name: "macintosh", detectedAs: "MacRoman", system: "mac" },
  { name: "ANSEL", system: "library" },
  { name: "windows-1250", system: "windows", languages: CENTRAL },
  { name: "IBM852", detectedAs: "cp852", system: "dos", languages: CENTRAL },
  { name: "windows-1251", system: "windows", languages: CYRILLIC },
  { name: "IBM866", system: "dos", languages: CYRILLIC },
  { name: "KOI8-R", system: "unix", languages: "ru bg" },
  { name: "KOI8-U", system: "unix", languages: "uk" },
  { name: "windows-1253", system: "windows", languages: "el" },
  { name: "windows-1254", system: "windows", languages: "tr" },
  { name: "windows-1255", system: "windows", languages: "he yi" },
  { name: "windows-1256", system: "windows", languages: "ar fa ur" },
  { name: "windows-1257", system: "windows", languages: "lt lv et" },
  { name: "Shift_JIS", detectedAs: "CP932", system: "windows", languages: "ja" },
  { name: "GBK", detectedAs: "GB18030", system: "windows", languages: "zh cmn" },
  { name: "Big5", system: "windows", languages: "zh cmn yue" },
  { name: "EUC-KR", detectedAs: "CP949", system: "windows", languages: "ko" },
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
