import { decodeBlock } from "../encoding/decode.js";
import type { Dataset } from "../grammar/dataset.js";
import { needsChar } from "../grammar/spec.js";
import type { ParsedRecord } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import type { ConversionOutput } from "./convert.js";
import type { ChangeLog } from "./log/change-log.js";
import { countGarbledText } from "./log/garbled-text.js";
import { noteEncoding } from "./log/line-changes.js";

/** Reads the whole file, so that a limit is met before anything is written, and notes what decoding changed. */
async function survey(
  dataset: Dataset,
  log: ChangeLog,
  output: ConversionOutput,
): Promise<{ header?: Structure; lastLine: number }> {
  let found: { header?: Structure; lastLine: number } = { lastLine: 0 };
  const look = ({ root, faults, lastLine, isPlain }: ParsedRecord): void => {
    if (!isPlain) countGarbledText(root, log);
    if (root.tag === "HEAD" && !found.header) found = { header: root, lastLine };
    for (const { kind, line, found: before } of faults) {
      if (kind === "stray-byte" || kind === "marc-byte" || kind === "undecodable-byte" || kind === "split-character")
        log.noteLine(kind, line, { before });
    }
  };
  for await (const _ of dataset.scan(look)) {
    log.close();
    await output.flush();
  }
  return found;
}

/** Writes a dataset in UTF-8 with its CHAR line corrected, and every other character as it was. */
export async function reencode(dataset: Dataset, log: ChangeLog, output: ConversionOutput): Promise<void> {
  const { spec, encoding, terminator } = dataset;
  noteEncoding(dataset, log);
  const { header, lastLine } = await survey(dataset, log, output);
  const char = header?.first("CHAR");
  const isMissing = header && !char && needsChar(spec);
  const changedLine = char && char.payload !== "UTF-8" ? char.line : isMissing ? lastLine : 0;
  if (changedLine)
    log.noteLine("header", changedLine, {
      path: "HEAD.CHAR",
      before: char && `1 CHAR ${char.payload}`,
      after: "1 CHAR UTF-8",
    });
  log.close();
  const edit = (text: string): string =>
    char ? `${text.slice(0, char.tagColumn - 1)}CHAR UTF-8` : `${text}${terminator}1 CHAR UTF-8`;

  if (spec.features.mark || encoding.markLength > 0) await output.write("\ufeff");
  const lines = terminator === "\n\r" ? /(\r\n|\n\r|\r|\n)/ : /(\r\n|\r|\n)/;
  let line = 1;
  for await (const block of dataset.blocks()) {
    let { text } = decodeBlock(encoding.codec, block);
    if (line <= changedLine) {
      const parts = text.split(lines);
      const at = 2 * (changedLine - line);
      const isHere = at < parts.length - 1 || (at === parts.length - 1 && parts[at] !== "");
      if (isHere) text = parts.with(at, edit(parts[at] ?? "")).join("");
      line += (parts.length - 1) / 2;
    }
    await output.write(text);
  }
  await output.flush();
}
