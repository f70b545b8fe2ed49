import { checkExtractOptions } from "../../api/extract.js";
import { type ExtractOptions, extract } from "../../node/extract.js";
import { describeExtraction, summarizeCopy } from "../../report/changes/copy.js";
import { copyEach, writtenTo } from "../copies.js";
import type { OutputFlags } from "../outputs.js";
import { findOutputJobs } from "../outputs.js";
import { painterFor, writeError } from "../terminal.js";

type ExtractFlags = OutputFlags &
  Pick<ExtractOptions, "ancestors" | "descendants" | "relatives" | "generations" | "without">;

export async function run(path: string, flags: ExtractFlags): Promise<number> {
  checkExtractOptions({ ...flags, output: undefined });
  const jobs = await findOutputJobs([path], flags, "extract from");
  const paint = await painterFor(flags.color, process.stderr.isTTY);
  // A GEDZIP is 7.0 already, and stays one.
  return copyEach(
    jobs,
    { ...flags, to: flags.to ?? "7.0" },
    {
      passes: 3,
      async copy(input, name, options) {
        const result = await extract(input, { ...flags, ...options });
        writeError(
          summarizeCopy({ path: name, output: writtenTo(options), ...result }, [describeExtraction(result)], paint),
        );
      },
    },
  );
}
