import type { Structure } from "../syntax/structure.js";

// What the text on an event's own line says about whether it happened.

const DOUBT =
  /\?|\b(no|not|non|none|nil|n\/a|never|unknown|living|alive|private|nicht|nie|kein\w*|lebt|pas|jamais|vivante?|niet|nooit|ikke|inte)\b|^\s*[0nf-]\s*$/i;
const AFFIRMATION = /^\s*(y|yes|ja|oui|si|true)\b|\b\d{4}\b/i;
// Everyone is born and dies, so words on these lines tell how or where. On others they may be "Pending" or "Single".
const UNIVERSAL = new Set(["BIRT", "DEAT", "BURI"]);

export function isDenied({ payload }: Structure): boolean {
  return payload !== "" && /^\s*(n|no|nein|non|nee|false)\s*$/i.test(payload);
}

export function isAffirmed({ tag, payload }: Structure): boolean {
  return !DOUBT.test(payload) && (UNIVERSAL.has(tag) || AFFIRMATION.test(payload));
}
