import { reportOf } from "../../api/check.js";
import { JsonFiles } from "../json-files.js";
import type { Reporter } from "./reporter.js";

export function createReporter(): Reporter {
  const json = new JsonFiles("findings");
  return {
    start: () => json.start(),
    findings: (path, findings) => json.items(path, findings),
    endFile({ path, ...outcome }) {
      const counts = { error: 0, warning: 0, info: 0 };
      return json.endFile(path, outcome.error === undefined ? reportOf(outcome) : { ...outcome, counts });
    },
    end: () => json.end(),
  };
}
