/** How a version writes times. */
export interface TimeGrammar {
  zone?: boolean;
  twoDigits?: boolean;
}

export function isTime(text: string, { zone, twoDigits }: TimeGrammar): boolean {
  if (twoDigits) return /^([01]\d|2[0-4]):[0-5]\d(:[0-5]\d(\.\d\d)?)?$/.test(text);
  return /^([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?Z?$/.test(text) && (zone === true || !text.endsWith("Z"));
}

const TYPED = /^(\d{1,2})(?:[:.h](\d\d)(?:[:.](\d\d)(?:[.,](\d{1,9}))?)?)? ?(?:([ap])\.? ?m\.?)? ?(z|utc|gmt)?$/i;

/** Respells a typed time. `isWhole` is false if the grammar has no place for its zone or all of its fraction. */
export function respellTime(text: string, grammar: TimeGrammar): { text: string; isWhole: boolean } | undefined {
  const [, hours, minutes, seconds, fraction = "", half, zone] = TYPED.exec(text) ?? [];
  if (hours === undefined || (half ? Number(hours) > 12 : minutes === undefined)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const digits = grammar.twoDigits && fraction ? fraction.padEnd(2, "0").slice(0, 2) : fraction;
  const clock = [String(hour).padStart(2, "0"), minutes ?? "00", seconds].filter(Boolean).join(":");
  const time = clock + (digits && `.${digits}`) + (zone && grammar.zone ? "Z" : "");
  const isWhole = digits.length >= fraction.length && (!zone || grammar.zone === true);
  return isTime(time, grammar) ? { text: time, isWhole } : undefined;
}
