import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { loadSpec } from "../../grammar/compile.js";
import { typeOf } from "../../grammar/spec.js";
import { HEADER, headerOf } from "../shared/examples.js";

export const otherVersion: Rule = {
  name: "other-version",
  severity: "info",
  effect: "harmless",
  counted: "notice{s} on the version",
  summary: "The file is checked as another version than its header names, or uses the tags of a later one.",
  why: "5.5.5, 5.5 EL, 5.6, 5.0 to 5.3, 4.0 and 7.1 are checked against the nearest table, so a finding may not hold for them. --as overrides the header here, but other programs go by it. Many programs say 5.5 and write 5.5.1. Each is said once.",
  example: { bad: `${headerOf("7.1")}\n0 TRLR`, good: `${HEADER}\n0 TRLR` },
  create({ controls, dataset, spec }, report) {
    const { successor } = spec.features;
    const { version, declared } = dataset;
    let mayHint = declared.match === "own" && declared.name === spec.version && !!successor;
    return {
      first(root) {
        const vers = root.first("GEDC")?.first("VERS");
        const at = vers ? onPayload(vers) : onTag(root);
        const isKnown = declared.match === "own" || declared.match === "nearest";
        if (isKnown && declared.name !== version.name && !spec.features.anyTag)
          report({
            at,
            message: `the header says ${declared.name}, but the file was checked as ${spec.version}, because of --as`,
            help: `other programs go by the header: if the file is in ${version.name}, write "2 VERS ${version.name}"`,
          });
        else if (version.match === "nearest")
          report({
            at,
            message: `GEDCOM ${version.name} was checked as ${spec.version}, the nearest version that has a table`,
            help: controls.chooseVersion,
          });
      },
      misfit(structure) {
        if (!mayHint || !successor || !typeOf(loadSpec(successor), structure)) return;
        mayHint = false;
        const message = `the header says ${spec.version}, but the file uses tags of ${successor}, such as ${structure.path}`;
        report({
          at: onTag(structure),
          message,
          help: `write "2 VERS ${successor}" in the header, or ${controls.chooseVersion}`,
        });
      },
    };
  },
};
