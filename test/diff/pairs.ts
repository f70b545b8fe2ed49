import { diff } from "../../src/index.js";
import { file } from "../helpers.js";

/** Two files written as one, with {old¦new} where they differ. */
export const filesOf = (text, version = "5.5.1") =>
  ["$1", "$2"].map((side) => file(text.replace(/\{(.*?)¦(.*?)\}/g, side), version));
export const compared = (text, version) => diff(...filesOf(text, version));
export const changes = async (text, version) =>
  (await compared(text, version)).records.map((record) => `${record.change} ${record.tag}`).sort();
export const details = async (text, version) =>
  (await compared(text, version)).records.flatMap((record) =>
    record.details.map(({ path, before = "", after = "" }) => `${path}: ${before} → ${after}`),
  );

const aboveZero = (totals) => Object.fromEntries(Object.entries(totals).filter(([, count]) => count > 0));

/** What is lost and what is gained. It throws unless the other way round gives just the opposite. */
export async function totalsOf(old, current) {
  const [there, back] = [await diff(old, current), await diff(current, old)];
  const [totals, opposite] = [
    [there.lost, there.gained],
    [back.gained, back.lost],
  ].map((pair) => pair.map(aboveZero));
  if (JSON.stringify(totals) !== JSON.stringify(opposite)) throw new Error(JSON.stringify({ totals, opposite }));
  return totals;
}

export const totals = (text, version) => totalsOf(...filesOf(text, version));
