import { visible } from "../report/text.js";

const DELAY_MS = 1000;
const INTERVAL_MS = 100;
const WIDTH = 24;

let isShown = false;
let lastDrawn = 0;

export function clearProgress(): void {
  if (isShown) process.stderr.write("\r\x1b[K");
  isShown = false;
}

/**
 * What follows each block of file `at` of `count`: a bar, once the command has run for a second.
 * `passes` is how often a file is read.
 */
export function progressFor(
  path: string,
  at: number,
  count: number,
  passes: number,
): ((share: number) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  let [pass, last] = [0, 0];
  return (share) => {
    if (share < last) pass++;
    last = share;
    const now = performance.now();
    if (now < DELAY_MS || now - lastDrawn < INTERVAL_MS) return;
    const done = Math.min(1, (at + (pass + share) / passes) / count);
    const bar = "█".repeat(Math.round(done * WIDTH)).padEnd(WIDTH, "░");
    const files = count > 1 ? ` file ${at + 1} of ${count}` : "";
    // Half the room, since a wide character takes two columns and a wrapped line cannot be wiped.
    const room = Math.max(0, Math.floor(((process.stderr.columns || 80) - WIDTH - 7 - files.length) / 2));
    process.stderr.write(
      `\r\x1b[K${bar} ${String(Math.floor(done * 100)).padStart(3)}%${files} ${room > 0 ? visible(path).slice(-room) : ""}`,
    );
    [isShown, lastDrawn] = [true, now];
  };
}
