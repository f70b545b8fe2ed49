import { checkOptions } from "../../api/convert.js";
import { CONVERT_OPTIONS, type ValuesOf } from "../../api/options.js";
import type { Write } from "../../io/write.js";
import { pageAssets } from "../../node/assets.js";
import { together } from "../../node/atomic-file.js";
import { convert } from "../../node/convert.js";
import { conversionRow } from "../../report/changes/file-row.js";
import { type ChangeReporter, csvChanges, jsonChanges } from "../../report/changes/reporter.js";
import { summarize } from "../../report/changes/summary.js";
import type { CopyFacts } from "../../report/changes/warnings.js";
import { copyEach } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";
import type { Batch } from "../paths.js";
import { writeTo } from "../terminal.js";

type ConvertFlags = OutputFlags & ValuesOf<typeof CONVERT_OPTIONS>;

async function convertAll(
  batch: Batch,
  flags: ConvertFlags,
  reporter?: ChangeReporter,
  write: Write = () => {},
): Promise<number> {
  const listChanges = reporter?.changes;
  await write(reporter?.start() ?? "");
  const exitCode = await copyEach<CopyFacts>(batch, flags, {
    options: CONVERT_OPTIONS,
    passes: flags.to || flags.portable ? 2 : 1,
    async copy(input, path, options) {
      const { changes: _, ...facts } = await convert(input, {
        ...options,
        onChanges: listChanges ? (changes) => write(listChanges(path, changes)) : false,
      });
      return facts;
    },
    summarize: (copy, paint) => summarize(copy, listChanges !== undefined, paint),
    overview: {
      rowOf: conversionRow,
      done: "converted",
      hint: listChanges
        ? "read the report, which has each change"
        : "add --report changes.html to see each change, or --all for each file's summary",
    },
    done: (outcome) => write(reporter?.endFile(outcome) ?? ""),
  });
  await write(reporter?.end() ?? "");
  return exitCode;
}

async function reporterFor(path: string): Promise<ChangeReporter> {
  if (/\.html?$/i.test(path)) return (await import("../../report/changes/html.js")).htmlChanges(pageAssets());
  return /\.csv$/i.test(path) ? csvChanges() : jsonChanges();
}

export async function run(paths: string[], flags: ConvertFlags): Promise<number> {
  checkOptions(flags);
  const batch = await findOutputJobs(paths, flags, "convert");
  if (flags.report === undefined) return convertAll(batch, flags);
  const reporter = await reporterFor(flags.report);
  return together(() => writeTo(flags.report, (write) => convertAll(batch, flags, reporter, write)));
}
