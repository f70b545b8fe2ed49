import { REDACT_OPTIONS } from "../../api/options.js";
import type { RedactionResult } from "../../api/redact.js";
import type { Write } from "../../io/write.js";
import { pageAssets } from "../../node/assets.js";
import { together } from "../../node/atomic-file.js";
import { type RedactOptions, redact } from "../../node/redact.js";
import type { Removal } from "../../redact/removal.js";
import { redactionRow } from "../../report/changes/file-row.js";
import { describeRedaction, NO_PROMISE } from "../../report/changes/redaction.js";
import { type ReviewedFile, redactionAsPage } from "../../report/changes/redaction-page.js";
import { summarizePart } from "../../report/changes/summary.js";
import { JsonFiles } from "../../report/json-files.js";
import { visible } from "../../report/text.js";
import { copyEach, type Names } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";
import type { Batch } from "../paths.js";
import { painterFor, writeError, writeTo } from "../terminal.js";

type Outcome = (RedactionResult & Names) | { path: string; error: string };

/** What `--report` writes, piece by piece. */
interface Report {
  options: Pick<RedactOptions, "onRemoval" | "review">;
  start(): string;
  file(outcome: Outcome): string;
  end(): string;
}

const REVIEW = "--report review.html to see who was hidden, and the texts with a mask";
const PRIVATE = "This report holds what was removed, and is itself private. Do not publish it.";

function jsonReport(): Report {
  const json = new JsonFiles("removals");
  const removals: Removal[] = [];
  const fieldsOf = (outcome: Outcome): object => {
    if ("error" in outcome) return { error: outcome.error };
    const { hidden, removalCounts, maskedTexts } = outcome;
    return { warning: PRIVATE, output: outcome.output, hidden, removalCounts, maskedTexts };
  };
  return {
    options: { onRemoval: (removal) => void removals.push(removal) },
    start: () => json.start(),
    file: (outcome) => json.items(outcome.path, removals.splice(0)) + json.endFile(outcome.path, fieldsOf(outcome)),
    end: () => json.end(),
  };
}

function pageReport(): Report {
  const files: ReviewedFile[] = [];
  return {
    options: { review: true },
    start: () => "",
    file(outcome) {
      files.push("error" in outcome ? outcome : { path: outcome.path, result: outcome });
      return "";
    },
    end: () => redactionAsPage(files, pageAssets()),
  };
}

async function redactAll(batch: Batch, flags: OutputFlags, write?: Write): Promise<number> {
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  const isPage = /\.html?$/i.test(flags.report ?? "");
  const report = write && (isPage ? pageReport() : jsonReport());
  let hasTextsToRead = false;
  if (report) await write(report.start());
  const exitCode = await copyEach<RedactionResult>(batch, flags, {
    options: REDACT_OPTIONS,
    passes: 3,
    keepsGedzip: true,
    copy: (input, _, options) => redact(input, { ...options, ...report?.options }),
    summarize(copy) {
      hasTextsToRead ||= copy.maskedTexts > 0;
      return summarizePart(copy, describeRedaction(copy), paint);
    },
    overview: {
      rowOf: redactionRow,
      done: "copied",
      hint: isPage ? "read the report, which has the texts to read" : `add ${REVIEW}`,
    },
    done: (outcome) => report && write(report.file(outcome)),
  });
  if (report) await write(report.end());
  if (exitCode === 0 || batch.jobs.length > 1) {
    if (hasTextsToRead && !isPage) writeError(`  Add ${REVIEW}\n`);
    writeError(`${paint("yellow", NO_PROMISE)}\n${report ? `${visible(flags.report ?? "")}: ${PRIVATE}\n` : ""}`);
  }
  return exitCode;
}

export async function run(paths: string[], flags: OutputFlags): Promise<number> {
  const batch = await findOutputJobs(paths, flags, "redact");
  return flags.report === undefined
    ? redactAll(batch, flags)
    : together(() => writeTo(flags.report, (write) => redactAll(batch, flags, write)));
}
