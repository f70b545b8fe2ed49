import { convert } from "../../api/convert.js";
import { extract } from "../../api/extract.js";
import { redact } from "../../api/redact.js";
import type { Change } from "../../convert/log/changes.js";
import type { ReadOptions } from "../../grammar/dataset.js";
import { blobSource } from "../../io/source.js";
import type { Write } from "../../io/write.js";
import { changeRows, changesPage, changesSummary, warningsMarkup } from "../../report/changes/html.js";
import { redactionView } from "../../report/changes/redaction-page.js";
import { describeExtraction } from "../../report/changes/summary.js";
import { type CopyFacts, cutLineOf, warningsOf } from "../../report/changes/warnings.js";
import type { Row } from "../../report/pages/page-data.js";
import { capitalise } from "../../values/text.js";
import { PAGE_CONTROLS } from "../controls.js";
import type { CopyTask, View } from "../messages.js";
import { dateDoubt } from "./date-doubt.js";
import { limited, RowLimit } from "./row-limit.js";
import { stepsMarkup } from "./steps.js";

type Job<Kind> = (
  task: Extract<CopyTask, { kind: Kind }>,
  file: File,
  common: ReadOptions & { output: Write },
) => Promise<Pick<View, "body" | "list"> & { result: CopyFacts }>;

/** Gathers output in pieces that the browser may keep on disk. */
function collector(): { output: Write; blob: () => Blob } {
  const blobs: Blob[] = [];
  const parts: BlobPart[] = [];
  return {
    output(data) {
      if (parts.push(data.slice()) > 100) blobs.push(new Blob(parts.splice(0)));
    },
    blob: () => new Blob([...blobs, ...parts], { type: "application/octet-stream" }),
  };
}

const converted: Job<"convert"> = async ({ options, savedAs }, file, common) => {
  const [page, limit] = [changesPage(), new RowLimit()];
  const rows: Row[] = [];
  const onChanges = (changes: Change[]): void => {
    for (const row of changeRows(page, file.name, changes)) if (limit.admits(row.kind)) rows.push(row);
  };
  const result = await convert(blobSource(file), { ...common, ...options, onChanges });
  const summary = changesSummary({ ...result, path: file.name, output: savedAs }, PAGE_CONTROLS);
  if (options.portable)
    summary.explanation.push(
      "This copy leaves out the first program’s own stamps and settings, so keep your original.",
    );
  return { result, body: page.body(summary), list: limit.describe({ rows, data: page.data }) };
};

const withoutLiving: Job<"redact"> = async ({ options }, file, common) => {
  const result = await redact(blobSource(file), { ...common, ...options, review: true });
  const title = `A copy without the living${options.without ? ", notes, pictures and sources" : ""}: ${file.name}`;
  const { body, list } = redactionView([{ path: file.name, result }], title, PAGE_CONTROLS);
  const offer = stepsMarkup(
    options.without
      ? []
      : [{ button: "redact-bare", does: "also hides the living, and leaves less that could give them away" }],
  );
  return { result, body: offer + body, list: limited(list) };
};

const oneBranch: Job<"extract"> = async ({ options, branch }, file, common) => {
  const result = await extract(blobSource(file), { ...common, ...options });
  const page = changesPage();
  const body = page.body({
    title: `One branch of ${file.name}`,
    passed: cutLineOf(result) === undefined,
    verdict: `${capitalise(branch)}.`,
    explanation: [
      `${capitalise(describeExtraction(result))}.`,
      `It does not hide the living. To do that, open the saved copy on this page, and press ${PAGE_CONTROLS.redact}.`,
    ],
    lead: warningsMarkup(warningsOf(result, PAGE_CONTROLS)),
  });
  return { result, body, list: { rows: [], data: page.data } };
};

export async function copy(task: CopyTask, file: File, reading: ReadOptions): Promise<View> {
  const { output, blob } = collector();
  const common = { ...reading, output };
  const { result, ...view } = await (task.kind === "convert"
    ? converted(task, file, common)
    : task.kind === "redact"
      ? withoutLiving(task, file, common)
      : oneBranch(task, file, common));
  // The warning names this question, and a check does not meet every date that a copy reads.
  return { ...view, doubts: dateDoubt(result.dateOrders), saved: blob() };
}
