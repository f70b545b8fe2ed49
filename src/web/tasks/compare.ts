import { diff } from "../../api/diff.js";
import { open } from "../../api/open.js";
import type { ReadOptions } from "../../grammar/dataset.js";
import { blobSource } from "../../io/source.js";
import { diffView } from "../../report/diffs/html.js";
import { outlineOf } from "../../report/diffs/outline.js";
import type { Reading, View } from "../messages.js";
import { encodingDoubt } from "./encoding-doubt.js";
import { limited } from "./row-limit.js";

/** The code page that a file is guessed to be in, if it takes a guess. */
async function guessFor(file: File): Promise<string | undefined> {
  // The comparison says which of its files cannot be opened.
  const encoding = (await open(blobSource(file), {}).catch(() => undefined))?.dataset.encoding;
  return encoding?.alternatives && encoding.codec.name;
}

/** The answer about the old file holds for the newer only if it mends the very same guess there. */
async function carriedOver(old: File, current: File, answer: string | undefined): Promise<string | undefined> {
  const guess = answer && (await guessFor(current));
  return guess && guess === (await guessFor(old)) ? answer : undefined;
}

export async function compare(old: File, current: File, options: ReadOptions, reading: Reading): Promise<View> {
  const inputEncoding = reading.inputEncoding ?? (await carriedOver(old, current, options.inputEncoding));
  const result = await diff(
    { name: `The old file, ${old.name}`, source: () => blobSource(old), options },
    {
      name: `The new file, ${current.name}`,
      source: () => blobSource(current),
      options: { ...reading, inputEncoding, onProgress: options.onProgress },
    },
  );
  const outline = outlineOf(result, { names: [old.name, current.name] });
  const { body, list } = diffView(outline, `From ${old.name} to ${current.name}`);
  const doubts = reading.inputEncoding
    ? []
    : await encodingDoubt("otherEncoding", blobSource(current), { used: inputEncoding });
  return { body, list: limited(list), doubts };
}
