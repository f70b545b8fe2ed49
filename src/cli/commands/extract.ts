import { checkExtractOptions, type ExtractionResult } from "../../api/extract.js";
import { EXTRACT_OPTIONS, type ValuesOf } from "../../api/options.js";
import { extract } from "../../node/extract.js";
import { describeExtraction, summarizePart } from "../../report/changes/summary.js";
import { copyEach } from "../copies.js";
import { findOutputJobs, type OutputFlags } from "../outputs.js";

export async function run(path: string, flags: OutputFlags & ValuesOf<typeof EXTRACT_OPTIONS>): Promise<number> {
  checkExtractOptions(flags);
  return copyEach<ExtractionResult>(await findOutputJobs([path], flags, "extract from"), flags, {
    options: EXTRACT_OPTIONS,
    passes: 3,
    keepsGedzip: true,
    copy: (input, _, options) => extract(input, options),
    summarize: (copy, paint) => summarizePart(copy, [describeExtraction(copy)], paint),
  });
}
