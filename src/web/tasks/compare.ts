import { diff } from "../../api/diff.js";
import type { ReadOptions } from "../../grammar/dataset.js";
import { blobSource } from "../../io/source.js";
import { diffView } from "../../report/diffs/html.js";
import { outlineOf } from "../../report/diffs/outline.js";
import type { Reading, View } from "../messages.js";
import { encodingDoubt } from "./encoding-doubt.js";
import { limited } from "./row-limit.js";

/** What was answered about one file says nothing of the other, so the newer has its own `reading`. */
export async function compare(old: File, current: File, options: ReadOptions, reading: Reading): Promise<View> {
  const result = await diff(
    { name: `The old file, ${old.name}`, source: () => blobSource(old), options },
    {
      name: `The new file, ${current.name}`,
      source: () => blobSource(current),
      options: { ...reading, onProgress: options.onProgress },
    },
  );
  const outline = outlineOf(result, { names: [old.name, current.name] });
  const { body, list } = diffView(outline, `From ${old.name} to ${current.name}`);
  const doubts = reading.inputEncoding ? [] : await encodingDoubt("otherEncoding", blobSource(current));
  return { body, list: limited(list), doubts };
}
