import { errorOf } from "../io/failure.js";

/** The versions that have a table of their own. */
export const VERSIONS: string[] = ["5.4", "5.5", "5.5.1", "5.5.2", "7.0"];

/** The versions that can be written. */
export const TARGETS = ["7.0", "5.5.1", "5.5.2"] as const;
export type Target = (typeof TARGETS)[number];

export interface Version {
  /** What the file is called in reports. */
  name: string;
  /** The file in specs/ that it is checked against. */
  table: string;
  /** `own`: it has a table. `nearest`: it is known by name. `unknown` and `missing` speak of the header. */
  match: "own" | "nearest" | "unknown" | "missing";
}

// 5.0 to 5.3 have the calendars that 5.4 dropped and 5.5 brought back, so 5.5 is the nearer table.
const RECOGNISED: [RegExp, string][] = [
  [/^5\.5\.5$/, "5.5.5"],
  [/^5\.5(\.1)? ?EL$|^5\.6$/i, "5.5.1"],
  [/^5\.[0-3]\d?$|^[34](\.\d+)?\+?$/, "5.5"],
  [/^7\.[1-9]\d*(\.\d+)?$/, "7.1"],
];

function recognise(text: string): Version | undefined {
  if (/^7\.0(\.\d+)?$/.test(text)) return { name: "7.0", table: "7.0", match: "own" };
  if (VERSIONS.includes(text)) return { name: text, table: text, match: "own" };
  const table = RECOGNISED.find(([pattern]) => pattern.test(text))?.[1];
  return table ? { name: text, table, match: "nearest" } : undefined;
}

/** From the header's GEDC.VERS and CHAR. */
export function detectVersion(vers: string, char: string): Version {
  const known = recognise(vers);
  if (known) return known;
  // Files that name no version are mostly older than 5.5.1, which brought UTF-8.
  const isOld = vers === "" && char !== "" && !/^UTF-?8$/i.test(char);
  const begun = VERSIONS.findLast((version) => vers.startsWith(`${version}.`) && version.split(".").length > 2);
  const table = begun ?? (/^\D*[7-9]/.test(vers) ? "7.0" : isOld ? "5.5" : "5.5.1");
  return { name: table, table, match: vers === "" ? "missing" : "unknown" };
}

/** From the user. */
export function namedVersion(name: string): Version {
  if (name.toLowerCase() === "gedc") return { name: "GEDC", table: "gedc", match: "own" };
  const known = recognise(name === "7" ? "7.0" : name);
  if (known) return known;
  throw errorOf("invalid-argument", `unknown version "${name}"; choose one of ${VERSIONS.join(", ")} or gedc`);
}
