import type { FileContext } from "../../check/context.js";
import { onPayload, onTag } from "../../check/finding.js";
import type { Rule } from "../../check/rule.js";
import { findCodec } from "../../encoding/code-pages.js";
import { describeOverruling } from "../../encoding/samples.js";
import { needsChar } from "../../grammar/spec.js";
import type { Structure } from "../../syntax/structure.js";
import { quote } from "../../values/text.js";

const UNSURE = {
  effect: "loses",
  counted: "header{s} from which programs cannot tell how accented letters are written",
} as const;
const UNOFFICIAL = { effect: "harmless", counted: "unofficial character set{s}" } as const;
const header551 = (char: string): string =>
  `0 HEAD\n1 SOUR EXAMPLE\n1 SUBM @U1@\n1 GEDC\n2 VERS 5.5.1\n2 FORM LINEAGE-LINKED\n1 CHAR ${char}\n0 @U1@ SUBM\n1 NAME Example\n0 TRLR`;

/** The one fault of a header's character set, if it has one. */
function characterSetFault({ dataset, spec }: FileContext, char: Structure | undefined): string | undefined {
  const { codec, contradictsHeader, overruling } = dataset.encoding;
  const allowed = spec.features.encodings;
  const name = char?.payload.trim() ?? "";
  if (!name) {
    const isImplied = !needsChar(spec);
    return isImplied && codec.name !== "UTF-8" && (allowed || codec.width === 1)
      ? `the file is in ${codec.name}, but ${spec.version} ${allowed ? "allows only" : "without CHAR means"} UTF-8`
      : undefined;
  }
  const isAllowed = allowed ? allowed.includes(name.toUpperCase()) : findCodec(name) !== undefined;
  if (isAllowed && !contradictsHeader) return undefined;
  if (overruling) return describeOverruling(overruling);
  if (contradictsHeader) return `the header says ${quote(name)}, but the file is in ${codec.name}`;
  return `${quote(name)} is not a character set of ${spec.version}; the file was read as ${codec.name}`;
}

export const characterSet: Rule = {
  name: "character-set",
  severity: "error",
  effect: "blocks",
  counted: "header{s} that name{s|} the wrong character set",
  summary: "The header names a character set that its version lacks, or that the file is not in.",
  why: "A program that believes the header garbles every accented letter. This tool believes the header unless the text reads as words of some language in another encoding, and then shows a name in both.",
  example: { bad: header551("ANSI"), good: header551("UTF-8") },
  create: (file, report) => ({
    first(root) {
      if (root.tag !== "HEAD") return;
      const char = file.spec.types.has("CHAR") ? root.first("CHAR") : undefined;
      if (char?.isPointer) return;
      const { codec, alternatives, choices, overruling, contradictsHeader, isAscii } = file.dataset.encoding;
      const guessed = alternatives !== undefined;
      const others = choices?.map(({ encoding, sample }) => `${quote(sample)} in ${encoding}`).join(", or ");
      const message = characterSetFault(file, char);
      const at = char ? onPayload(char) : onTag(root);
      const doubt = `${codec.name} is a guess${others ? ` (a name reads ${others})` : ""}: if accented letters look wrong, find the right code page and ${file.controls.chooseEncoding}`;
      const remedy =
        file.spec.features.encodings?.includes("UTF-8") === false
          ? `${file.controls.convertTo551} moves the file to a version that has UTF-8`
          : `${file.controls.convertToUtf8} rewrites the file in UTF-8`;
      // Programs read these even if they do not know the name in the header.
      const isPlain = isAscii || (!choices && /^(UTF-\d+\w*|windows-1252|ANSEL)$/i.test(codec.name));
      const stake = contradictsHeader || overruling ? {} : isPlain ? UNOFFICIAL : UNSURE;
      if (message) report({ at, message, help: guessed ? `${doubt}; ${remedy}` : remedy, ...stake });
      // ANSI, where a version allows it, is not wrong for any page of Windows.
      else if (overruling && char)
        report({ at, message: describeOverruling(overruling), help: doubt, tolerated: true });
      else if (guessed && !char)
        report({
          at,
          message: `the header names no character set; the file was read as ${codec.name}`,
          help: doubt,
          tolerated: true,
          ...stake,
        });
    },
  }),
};
