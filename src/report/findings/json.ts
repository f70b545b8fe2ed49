import { JsonFiles } from "../json-files.js";
import type { Reporter } from "./reporter.js";

export function createReporter(): Reporter {
  const json = new JsonFiles("findings");
  return {
    start: () => json.start(),
    findings: (path, findings) => json.items(path, findings),
    endFile: ({ path, ...rest }) =>
      json.endFile(path, { ...rest, ...(rest.error !== undefined && { counts: { error: 0, warning: 0, info: 0 } }) }),
    end: () => json.end(),
  };
}
