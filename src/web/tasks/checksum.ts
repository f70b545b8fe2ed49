import type { Source } from "../../io/source.js";

/** FNV-1a, which is enough to notice an edit. A page that is served without HTTPS has no `crypto.subtle`. */
export async function checksumOf(source: Source): Promise<number> {
  let sum = 0x811c9dc5 | 0;
  for await (const chunk of source.chunks()) sum = added(sum, chunk);
  return sum;
}

function added(start: number, bytes: Uint8Array): number {
  let sum = start;
  for (let at = 0; at < bytes.length; at++) sum = Math.imul(sum ^ (bytes[at] as number), 0x01000193);
  return sum;
}
