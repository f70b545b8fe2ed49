import type { DateValue } from "../date-value.js";

export const DATE_ORDERS = ["dmy", "mdy"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** What settles a date that has two readings. */
export interface DateHints {
  /** The tag of the file's language. */
  language?: string;
  order?: DateOrder;
  /** Whether a legal date means just what it says, as one that a program wrote in 7.0 does. */
  isLiteral?: boolean;
}

/**
 * How much of a text its reading holds. `spelling`: all, and only case, spacing or an English spelling differ.
 * `whole`: all, in other words. `part`: only what is certain.
 */
export type Fidelity = "spelling" | "whole" | "part";

export interface DateReading {
  value: DateValue;
  fidelity: Fidelity;
  /** For a date in numbers with its year last: the one order that fits, or `open` if both do and differ. */
  order?: DateOrder | "open";
}

const RANKS: Fidelity[] = ["spelling", "whole", "part"];

export function lowest(...fidelities: Fidelity[]): Fidelity {
  return RANKS.findLast((rank) => fidelities.includes(rank)) ?? "spelling";
}
