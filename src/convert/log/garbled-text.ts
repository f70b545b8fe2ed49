import { findGarbling } from "../../encoding/garbled.js";
import { detach } from "../../encoding/strings.js";
import type { Structure } from "../../syntax/structure.js";
import { tidy } from "../../values/text.js";

/** How many characters an example shows on each side of the garbled ones. */
const CONTEXT = 15;

/** Text that an earlier program garbled. It passes into the copy as it is, since the damage may have been done twice. */
export interface GarbledText {
  /** Of values. */
  count: number;
  firstLine: number;
  example: string;
}

export function countGarbledText(
  { payload, line, children }: Structure,
  log: { garbled: GarbledText | undefined },
): void {
  const garbling = findGarbling(payload);
  if (garbling) {
    const { offset, found } = garbling;
    const around = payload.slice(Math.max(0, offset - CONTEXT), offset + found.length + CONTEXT);
    log.garbled ??= { count: 0, firstLine: line, example: detach(tidy(around)) };
    log.garbled.count++;
  }
  for (const child of children) countGarbledText(child, log);
}
