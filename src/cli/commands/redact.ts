import type { RedactionResult } from "../../api/redact.js";
import type { Write } from "../../io/write.js";
import { pageAssets } from "../../node/assets.js";
import { together } from "../../node/atomic-file.js";
import { type RedactOptions, redact } from "../../node/redact.js";
import type { Removal } from "../../redact/removal.js";
import { summarizeCopy } from "../../report/changes/copy.js";
import { describeRedaction, NO_PROMISE } from "../../report/changes/redaction.js";
import { type ReviewedFile, redactionAsPage } from "../../report/changes/redaction-page.js";
import { JsonFiles } from "../../report/json-files.js";
import { visible } from "../../report/text.js";
import { checkMaterials } from "../../subset/without.js";
import { copyEach, writtenTo } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";
import type { Job } from "../paths.js";
import { painterFor, writeError, writeTo } from "../terminal.js";

type RedactFlags = OutputFlags & Pick<RedactOptions, "years" | "keep" | "hide" | "without">;
type Outcome = { result: RedactionResult; output: string | undefined } | { error: string };

/** What `--report` writes, piece by piece. */
interface Report {
  options: Pick<RedactOptions, "onRemoval" | "review">;
  start(): string;
  file(path: string, outcome: Outcome): string;
  end(): string;
}

const PRIVATE = "This report holds what was removed, and is itself private. Do not publish it.";

function jsonReport(): Report {
  const json = new JsonFiles("removals");
  const removals: Removal[] = [];
  const fieldsOf = (outcome: Outcome): object => {
    if ("error" in outcome) return outcome;
    const { hidden, removalCounts, maskedTexts } = outcome.result;
    return { warning: PRIVATE, output: outcome.output, hidden, removalCounts, maskedTexts };
  };
  return {
    options: { onRemoval: (removal) => void removals.push(removal) },
    start: () => json.start(),
    file: (path, outcome) => json.items(path, removals.splice(0)) + json.endFile(path, fieldsOf(outcome)),
    end: () => json.end(),
  };
}

function pageReport(): Report {
  const files: ReviewedFile[] = [];
  return {
    options: { review: true },
    start: () => "",
    file(path, outcome) {
      files.push({ path, ...outcome });
      return "";
    },
    end: () => redactionAsPage(files, pageAssets()),
  };
}

async function redactAll(jobs: Job[], flags: RedactFlags, write?: Write): Promise<number> {
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  const isPage = /\.html?$/i.test(flags.report ?? "");
  const report = write && (isPage ? pageReport() : jsonReport());
  let hasTextsToRead = false;
  if (report) await write(report.start());
  // A GEDZIP is 7.0 already, and stays one.
  const exitCode = await copyEach<Outcome>(
    jobs,
    { ...flags, to: flags.to ?? "7.0" },
    {
      passes: 3,
      async copy(input, path, options) {
        const result = await redact(input, { ...flags, ...options, ...report?.options });
        const output = writtenTo(options);
        writeError(summarizeCopy({ path, output, ...result }, describeRedaction(result), paint));
        hasTextsToRead ||= result.maskedTexts > 0;
        return { result, output };
      },
      done: (path, outcome) => report && write(report.file(path, outcome)),
    },
  );
  if (report) await write(report.end());
  if (exitCode === 0 || jobs.length > 1) {
    if (hasTextsToRead && !isPage)
      writeError("  --report review.html shows who was hidden, and the texts with a mask\n");
    writeError(`${paint("yellow", NO_PROMISE)}\n${report ? `${visible(flags.report ?? "")}: ${PRIVATE}\n` : ""}`);
  }
  return exitCode;
}

export async function run(paths: string[], flags: RedactFlags): Promise<number> {
  checkMaterials(flags.without);
  const jobs = await findOutputJobs(paths, flags, "redact");
  return flags.report === undefined
    ? redactAll(jobs, flags)
    : together(() => writeTo(flags.report, (write) => redactAll(jobs, flags, write)));
}
