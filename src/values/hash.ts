/** Cuts a hash down to an integer that needs no box. */
export const SMALL = 2 ** 30 - 1;

/** Two 32-bit hashes in one number, so that a million records do not collide. */
export function hashText(text: string, seed = 0): number {
  let [a, b] = [0x811c9dc5 ^ seed, 0x9e3779b1 ^ (seed / 2 ** 21)];
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x5bd1e995) ^ (b >>> 13);
  }
  return join(a, b);
}

const spread = (value: number): number =>
  Math.imul(value ^ (value >>> 15), 0x85ebca6b) ^ (Math.imul(value ^ (value >>> 13), 0xc2b2ae35) >>> 16);

const join = (a: number, b: number): number => (spread(a + b) >>> 0) * 2 ** 20 + (spread(b ^ Math.imul(a, 31)) >>> 12);

export function mix(one: number, other: number): number {
  return join(
    Math.imul(one | 0, 0x9e3779b1) + ((other / 2 ** 20) | 0),
    Math.imul((one / 2 ** 20) | 0, 0x5bd1e995) ^ spread(other | 0),
  );
}

/** The order of what is summed does not count. */
export function sum(one: number, other: number): number {
  const total = one + other;
  return total < 2 ** 52 ? total : total - 2 ** 52;
}
