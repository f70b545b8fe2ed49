import type { ConversionResult } from "../../api/convert.js";
import type { ChangeGroup } from "../../convert/log/changes.js";
import { describeOverruling } from "../../encoding/samples.js";
import type { Controls } from "../../io/controls.js";
import { capitalise, clip } from "../../values/text.js";
import { counting, grouped, plural } from "../text.js";

// What anyone who takes a copy must be told, whichever job made it. The terminal and the pages only lay these out.

/** What `convert`, `redact` and `extract` all say of their copy. */
export type CopyFacts = Omit<ConversionResult, "changes" | "bytes">;

export interface Warning {
  topic: "cut" | "encoding" | "date-order" | "garbled" | "extensions" | "media" | "version";
  text: string;
  /** A list that belongs under it, which may be long. */
  items?: string[];
}

const MOST_TAGS = 20;

const withAdvice = (text: string, advice: string | undefined): string => (advice ? `${text}; ${advice}` : text);

export const cutLineOf = ({ groups }: CopyFacts): number | undefined =>
  groups.find(({ code }) => code === "cut-short")?.firstLine;

/** What the file shows of the order of day and month. */
export function describeDateEvidence({ dmy, mdy }: CopyFacts["dateOrders"]): string {
  const shown = [
    dmy > 0 && `${grouped(dmy)} can only have the day first`,
    mdy > 0 && `${grouped(mdy)} can only have the month first`,
  ].filter(Boolean);
  return shown.length > 0
    ? `Of the file's other dates, ${shown.join(" and ")}.`
    : "No other date in the file shows the order.";
}

function aboutDates({ dateOrders }: CopyFacts, controls: Controls): Warning | false {
  const { dmy, mdy, open } = dateOrders;
  const order = dmy > 0 === mdy > 0 ? "dmy or mdy" : dmy > 0 ? "dmy" : "mdy";
  const text = `Day and month could be either way round in ${plural(open, "date")}. ${describeDateEvidence(dateOrders)} If you know, ${controls.chooseDateOrder(order)}.`;
  return open > 0 && { topic: "date-order", text };
}

function aboutEncoding({ encodingOverruled, encodingChoices }: CopyFacts, controls: Controls): (Warning | undefined)[] {
  return [
    encodingOverruled && {
      topic: "encoding",
      text: `${capitalise(describeOverruling(encodingOverruled))}. If that is wrong, find the encoding and ${controls.chooseEncoding}.`,
    },
    encodingChoices && {
      topic: "encoding",
      text: `The code page is a close call. The first was used; if another looks right, ${controls.chooseEncoding}:`,
      items: encodingChoices.map(
        ({ encoding, sample }) => `${sample}  (${controls.option("inputEncoding", encoding)})`,
      ),
    },
  ];
}

/** What a copy has that the next program may not read. */
function aboutExtensions({ extensions = {}, portable }: CopyFacts, controls: Controls): Warning | false {
  const counts = Object.entries(extensions);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const listed = counts.slice(0, MOST_TAGS).map(([tag, count]) => `${clip(tag)} (${grouped(count)})`);
  const more = counts.length > MOST_TAGS ? `, and ${grouped(counts.length - MOST_TAGS)} more` : "";
  const text =
    portable === "advised"
      ? `Other programs will not read ${plural(total, "line")} of this copy. To import it into one, ${controls.makePortable}.`
      : `These tags stay, since they may hold facts, but other programs may skip them: ${listed.join(", ")}${more}`;
  return portable !== undefined && total > 0 && { topic: "extensions", text };
}

function aboutMedia({ media: { missing, leftBehind } }: CopyFacts, controls: Controls): (Warning | false)[] {
  const listed = (items: string[], words: string, advice: string | undefined): Warning | false =>
    items.length > 0 && {
      topic: "media",
      text: `${withAdvice(`${plural(items.length, "media file")} ${words}`, advice)}:`,
      items,
    };
  return [
    listed(missing, "not found", controls.findMedia),
    listed(leftBehind, "left behind in the archive", controls.packMedia),
  ];
}

/** The gravest first. */
export function warningsOf(copy: CopyFacts, controls: Controls): Warning[] {
  const { to, garbled } = copy;
  const cutAt = cutLineOf(copy);
  const all: (Warning | false | undefined)[] = [
    cutAt !== undefined && {
      topic: "cut",
      text: `The original ends at line ${grouped(cutAt)} without "0 TRLR". It may have been CUT SHORT, and people may be missing. Export or copy it again if you can.`,
    },
    ...aboutEncoding(copy, controls),
    aboutDates(copy, controls),
    garbled && {
      topic: "garbled",
      text: `${counting(garbled.count, "text{s} {was|were} garbled by an earlier program, and stay{s|} so{:|, such as}")} "${garbled.example}" (line ${garbled.firstLine}).`,
    },
    aboutExtensions(copy, controls),
    ...aboutMedia(copy, controls),
    /^5\.[0-5]$|^[34]/.test(to) && {
      topic: "version",
      text: `GEDCOM ${to} has no UTF-8, so strict programs may refuse this file; ${controls.convertTo551} writes a valid one.`,
    },
  ];
  return all.filter((warning) => !!warning);
}

/** The changes that a person should look at, each with what would settle it. A cut is a warning of its own. */
export function toReview({ groups, encoding }: CopyFacts, controls: Controls): ChangeGroup[] {
  const advice: Record<string, string | undefined> = {
    "encoding-guessed": `if letters look wrong, find the right one and ${controls.chooseEncoding}`,
    "link-broken": controls.findMedia,
  };
  return groups
    .filter(({ review, code }) => review && code !== "cut-short")
    .map((group) => {
      const message = withAdvice(group.message, advice[group.code]);
      return { ...group, message: group.code === "encoding-guessed" ? `read as ${encoding}: ${message}` : message };
    });
}
