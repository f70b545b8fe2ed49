import type { FixedLine } from "../../check/fix.js";
import { concat, isSame, toUtf8 } from "../../io/bytes.js";

const CONTEXT = 3;

/** One line of a patch. git splits lines at LF only. */
function patchLine(sign: string, line: Uint8Array): Uint8Array {
  const ending = line.at(-1) === 10 ? "" : line.at(-1) === 13 ? "\n" : "\n\\ No newline at end of file\n";
  return concat([toUtf8(sign), line, toUtf8(ending)]);
}

/** A unified diff of a file's fixes, hunk by hunk. `recode` gives each line as it is to be printed. */
export async function* patch(
  path: string,
  blocks: AsyncIterable<FixedLine[]>,
  recode: (line: Uint8Array) => Uint8Array,
): AsyncGenerator<Uint8Array> {
  let heading = `--- a/${path}\n+++ b/${path}\n`;
  /** The open hunk; or, while `quiet` is its length, the context that would come before the next. */
  let hunk: Uint8Array[] = [];
  let [quiet, oldLine, newLine, oldCount, newCount] = [0, 0, 0, 0, 0];
  const close = (): Uint8Array => {
    const spare = Math.max(0, quiet - CONTEXT);
    const range = (last: number, count: number): string => `${last - count + 1},${count - spare}`;
    const head = toUtf8(`${heading}@@ -${range(oldLine, oldCount)} +${range(newLine, newCount)} @@\n`);
    heading = "";
    return concat([head, ...hunk.slice(0, hunk.length - spare)]);
  };
  for await (const lines of blocks) {
    for (const { before, after } of lines) {
      oldLine++;
      oldCount++;
      const isKept = !after || isSame(after[0], before);
      hunk.push(patchLine(isKept ? " " : "-", recode(before)));
      for (const line of after?.slice(isKept ? 1 : 0) ?? []) hunk.push(patchLine("+", recode(line)));
      newLine += after?.length ?? 1;
      newCount += after?.length ?? 1;
      quiet = after ? 0 : quiet + 1;
      const isOpen = quiet < hunk.length;
      if (isOpen && quiet <= 2 * CONTEXT) continue;
      if (isOpen) yield close();
      hunk = hunk.slice(-CONTEXT);
      [quiet, oldCount, newCount] = [hunk.length, hunk.length, hunk.length];
    }
  }
  if (quiet < hunk.length) yield close();
}
