import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { Flag } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";
import { HEADER, headerOf } from "../shared/examples.js";

export const missingVersion: Rule = {
  name: "missing-version",
  severity: "error",
  effect: "harmless",
  counted: "header{s} with no known version",
  summary: "The header does not say which version the file is in, or names none that exists.",
  why: "Programs choose how to read a file by HEAD.GEDC.VERS. The file is checked against the nearest table, and the finding says which.",
  example: { bad: `${headerOf("seven 7")}\n0 TRLR`, good: `${HEADER}\n0 TRLR` },
  create: ({ controls, dataset, spec }, report) => ({
    first(root) {
      const { match } = dataset.declared;
      const isNamed = dataset.options.as !== undefined;
      // Once the user has named a version, its table says what a header lacks.
      const isFault = match === "unknown" ? !spec.features.anyTag : match === "missing" && !isNamed;
      if (root.tag !== "HEAD" || !isFault) return;
      const gedc = root.first("GEDC");
      const vers = gedc?.first("VERS");
      // That is invalid-continuation's.
      if (vers?.has(Flag.continued) && spec.types.get("GEDC-VERS")?.lines) return;
      const isWellFormed = new RegExp(`^(?:${spec.features.versionForm ?? ".*"})$`, "s").test(vers?.payload ?? "");
      const what =
        match === "missing"
          ? "the header names no GEDCOM version"
          : `${quote(vers?.payload ?? "")} is no known GEDCOM version`;
      const at = vers ? onPayload(vers) : onTag(gedc ?? root);
      report({
        at,
        message: `${what}; the file was checked as ${spec.version}`,
        help: `${isNamed ? `write "2 VERS ${spec.version}"` : controls.chooseVersion}; ${controls.convert} writes a full header`,
        tolerated: match === "unknown" && isWellFormed,
      });
    },
  }),
};
