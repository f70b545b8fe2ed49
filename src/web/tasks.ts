import { convert } from "../api/convert.js";
import { diff } from "../api/diff.js";
import { extract } from "../api/extract.js";
import { lintWith } from "../api/lint.js";
import { open } from "../api/open.js";
import { redact } from "../api/redact.js";
import type { Finding } from "../check/finding.js";
import type { Branch } from "../extract/branch.js";
import type { ReadOptions } from "../grammar/dataset.js";
import type { Target } from "../grammar/versions.js";
import { COMMAND_CONTROLS } from "../io/controls.js";
import { blobSource } from "../io/source.js";
import { changeRows, changesPage, changesSummary } from "../report/changes/html.js";
import { describeRedaction, NO_PROMISE } from "../report/changes/redaction.js";
import { describeExtraction } from "../report/changes/summary.js";
import { diffView } from "../report/diffs/html.js";
import { outlineOf } from "../report/diffs/outline.js";
import { CheckPage } from "../report/findings/html.js";
import type { Row } from "../report/pages/page-data.js";
import { MONTH_NAMES } from "../values/dates/calendars.js";
import { readTypedDate } from "../values/dates/typed/index.js";
import { DATE_ORDERS } from "../values/dates/typed/reading.js";
import { capitalise, tidy } from "../values/text.js";
import type { Doubt, Outcome, Request } from "./messages.js";

/** The list holds this many of each kind. The counts are of all. */
const MOST_OF_A_KIND = 2000;

function firstOfEachKind(): (kind: string) => boolean {
  const counts = new Map<string, number>();
  return (kind) => (counts.set(kind, (counts.get(kind) ?? 0) + 1).get(kind) ?? 0) <= MOST_OF_A_KIND;
}

/** Gathers output in pieces that the browser may keep on disk. */
function collector(): { output: (data: string | Uint8Array) => void; blob: () => Blob } {
  const blobs: Blob[] = [];
  const parts: BlobPart[] = [];
  return {
    output(data) {
      if (parts.push(data as BlobPart) > 100) blobs.push(new Blob(parts.splice(0)));
    },
    blob: () => new Blob([...blobs, ...parts], { type: "application/octet-stream" }),
  };
}

function dateDoubt({ rule, excerpt }: Finding): Doubt | undefined {
  const text = rule === "invalid-date" && excerpt ? tidy(excerpt.fault) : "";
  if (text === "" || readTypedDate(text)?.order !== "open") return undefined;
  const choices = DATE_ORDERS.map((order) => {
    const { day, month = "", year } = readTypedDate(text, { order })?.value.first ?? {};
    const name = month && MONTH_NAMES.find((each) => each.toUpperCase().startsWith(month));
    return { value: order, example: [day, name, year].filter(Boolean).join(" ") };
  });
  return {
    option: "dateOrder",
    question: `What does “${text}” mean in this file?`,
    choices: [{ value: "", example: "I am not sure: keep such dates as they are typed" }, ...choices],
  };
}

async function check({ file }: Request, options: ReadOptions): Promise<Outcome> {
  const source = blobSource(file);
  const [page, isListed] = [new CheckPage({ command: "lint" }), firstOfEachKind()];
  const rows: Row[] = [];
  let dates: Doubt | undefined;
  const onFindings = (findings: Finding[]): void => {
    for (const [at, row] of page.rows(file.name, findings).entries()) if (findings[at]?.excerpt) rows.push(row);
    for (const finding of findings) dates ??= dateDoubt(finding);
  };
  const { findings: _, ...report } = await lintWith(
    source,
    {},
    { ...options, onFindings, excerpts: ({ rule }) => isListed(rule) },
  );
  page.endFile({ path: file.name, ...report });
  const choices =
    /^UTF/.test(report.encoding) && !options.inputEncoding
      ? undefined
      : (await open(source, {})).dataset.encoding.choices;
  const letters: Doubt | undefined = choices && {
    option: "inputEncoding",
    question: "Which of these is spelled right?",
    choices: choices.map(({ encoding, sample }) => ({ value: encoding, example: sample })),
  };
  const body = page.page.body(page.summary({ files: 1, unreadable: 0, ...report.counts }, () => ""));
  return {
    body,
    list: { rows, data: page.page.data },
    doubts: [letters, dates].filter((doubt) => doubt !== undefined),
  };
}

async function convertTo(to: Target, { file, dateOrder }: Request, options: ReadOptions): Promise<Outcome> {
  const [page, isListed, { output, blob }] = [changesPage(), firstOfEachKind(), collector()];
  const rows: Row[] = [];
  const result = await convert(blobSource(file), {
    ...options,
    to,
    dateOrder,
    portable: to === "5.5.1",
    output,
    onChanges: (changes) =>
      void rows.push(
        ...changeRows(
          page,
          file.name,
          changes.filter(({ code }) => isListed(code)),
        ),
      ),
  });
  const summary = changesSummary({ ...result, path: file.name, output: "your downloads" }, COMMAND_CONTROLS);
  return { body: page.body(summary), list: { rows, data: page.data }, saved: blob() };
}

async function withoutLiving({ file, dateOrder }: Request, options: ReadOptions): Promise<Outcome> {
  const { output, blob } = collector();
  const [headline = "", ...lines] = describeRedaction(
    await redact(blobSource(file), { ...options, dateOrder, output }),
  );
  const summary = {
    title: `A copy without the living: ${file.name}`,
    passed: true,
    verdict: `${headline}.`,
    explanation: [...lines.map((line) => `${capitalise(line)}.`), NO_PROMISE],
    facts: [],
  };
  return { body: changesPage().body(summary), saved: blob() };
}

async function oneBranch(branch: Branch, { file, dateOrder }: Request, options: ReadOptions): Promise<Outcome> {
  const { output, blob } = collector();
  const result = await extract(blobSource(file), { ...options, ...branch, dateOrder, output });
  const explanation = [
    "The living are still in it. To take them out, choose the saved file here, and save that without the living.",
  ];
  if (result.media.leftBehind.length > 0)
    explanation.push("The pictures and other media stay in the original archive.");
  const verdict = `${capitalise(describeExtraction(result))}.`;
  return {
    body: changesPage().body({ title: `One branch of ${file.name}`, passed: true, verdict, explanation, facts: [] }),
    saved: blob(),
  };
}

async function compare(old: File, current: File, options: ReadOptions): Promise<Outcome> {
  const result = await diff(
    { name: `The old file, ${old.name}`, source: () => blobSource(old), options },
    // The encoding was chosen for the first file.
    {
      name: `The new file, ${current.name}`,
      source: () => blobSource(current),
      options: { onProgress: options.onProgress },
    },
  );
  const outline = outlineOf(result, { names: [old.name, current.name] });
  return diffView(outline, `From ${old.name} to ${current.name}`, MOST_OF_A_KIND);
}

export async function perform(request: Request, onProgress: (share: number) => void): Promise<Outcome> {
  const { task, file, inputEncoding } = request;
  const passes = { check: 1, convert: 2, redact: 3, extract: 3, diff: 4 }[task.kind];
  let [pass, last] = [0, 0];
  const options: ReadOptions = {
    inputEncoding,
    onProgress(share) {
      if (share < last) pass++;
      last = share;
      onProgress((pass + share) / passes);
    },
  };
  if (task.kind === "check") return check(request, options);
  if (task.kind === "convert") return convertTo(task.to, request, options);
  if (task.kind === "extract") return oneBranch(task.branch, request, options);
  if (task.kind === "redact") return withoutLiving(request, options);
  return compare(file, task.other, options);
}
