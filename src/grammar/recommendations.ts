import type { Structure } from "../syntax/structure.js";
import { parseDate } from "../values/dates/date.js";
import { isReservedName } from "../values/file-path.js";
import { quote } from "../values/text.js";
import { ValueFault } from "../values/value-fault.js";
import type { Citation } from "./clauses.js";
import { lateInHeader } from "./prose.js";
import { type Spec, type StructureType, typeOf } from "./spec.js";

/** How a legal structure departs from a "should". */
export interface Lapse {
  message: string;
  help: string;
  /** The line to blame, if it is not the structure's own. */
  line?: Structure;
  cites?: Citation;
}

export interface Recommendation {
  /** Its clause, if not that of the line's value. */
  cites?: Citation;
  concerns(type: StructureType, spec: Spec): boolean;
  check(structure: Structure, type: StructureType, spec: Spec): Lapse | false | undefined;
}

const hasExtension = (structure: Structure): boolean => structure.isExtension || structure.children.some(hasExtension);

function headerOrder(head: Structure, _: StructureType, spec: Spec): Lapse | false | undefined {
  const { firstInHeader } = spec.features;
  const help = "move it up in the header";
  const [late] = lateInHeader(head, spec);
  if (late) return { line: late, message: `${late.tag} should come before any text outside ASCII`, help };
  const first = firstInHeader ? head.first(firstInHeader) : undefined;
  if (first && head.children.some(({ line, level }) => level > 0 && line < first.line))
    return { line: first, message: `${first.tag} should be the first line under HEAD`, help };
  const schema = spec.types.has("SCHMA") ? head.first("SCHMA") : undefined;
  const isLate = schema && head.children.slice(0, head.children.indexOf(schema)).some(hasExtension);
  return isLate && { line: schema, message: "SCHMA should come before any extension", help, cites: "schema" };
}

/** Those that a table's fields call for. */
const BY_TABLE: Recommendation[] = [
  { concerns: ({ name }) => name === "HEAD", check: headerOrder, cites: "header-order" },
  {
    concerns: ({ entry }) => entry.oneWord === true,
    check: ({ payload }) =>
      payload.trim().includes(" ") && {
        message: "the identifier of a program should be one word",
        help: "put underscores for its spaces; importers accept either",
      },
  },
  {
    cites: "event-type",
    concerns: ({ tag, slots }) => tag === "EVEN" && slots.get("TYPE")?.min === 0,
    check: (event, type) =>
      (event.children.length > 0 || (type.payload === "text" && !event.isBlank)) &&
      !event.first("TYPE") && {
        message: "EVEN should have a TYPE that says what the event was",
        help: 'add a line such as "2 TYPE Land lease"',
      },
  },
  {
    cites: "ordinance-date",
    concerns: ({ entry }) => entry.dateNeeds !== undefined,
    check(ordinance, { entry: { dateNeeds = "" } }, { dates }) {
      // A status, or a date that is not certain, says that the temple is not known.
      if (ordinance.first(dateNeeds) || ordinance.first("STAT")) return undefined;
      const line = ordinance.first("DATE");
      const date = parseDate(line?.payload ?? "", dates);
      const isDated = !(date instanceof ValueFault) && date.first && date.keyword === "" && !date.flaw;
      return (
        isDated && {
          line,
          message: `the date of a temple ordinance should have a ${dateNeeds} beside it`,
          help: "add the temple's code",
        }
      );
    },
  },
  {
    concerns: ({ set }) => !!set?.under.size,
    check({ payload, parent }, { set }) {
      const homes = set?.under.get(payload);
      return (
        homes &&
        parent &&
        !parent.isExtension &&
        !homes.includes(parent.tag) && {
          message: `${payload} is no status of ${parent.tag}`,
          help: `it belongs under ${homes.join(", ")}`,
        }
      );
    },
  },
];

/** Those that come with 7.0's data types. */
const OF_SEVEN: Recommendation[] = [
  {
    concerns: ({ payload }) => payload === "name",
    check: ({ payload }) =>
      payload.includes("  ") && { message: "a name should not have repeated spaces", help: "use single spaces" },
  },
  {
    concerns: ({ payload }) => payload === "integer",
    check: ({ payload }) =>
      /^0\d+$/.test(payload) && { message: "a number should not have leading zeros", help: "delete them" },
  },
  {
    concerns: ({ payload }) => payload === "file-path",
    check: ({ payload }) =>
      isReservedName(payload) && {
        message: `${quote(payload)} has another meaning in zip archives`,
        help: "rename the file, or move it under media/",
      },
  },
  {
    cites: "non-event",
    concerns: ({ tag }) => tag === "NO",
    check: ({ payload, parent }, { set }, spec) =>
      parent &&
      set?.values.has(payload) &&
      typeOf(spec, parent)?.slots.has(payload) === false && {
        message: `${payload} is not an event of ${parent.tag}`,
        help: "move the line to the person's or family's record, where the event would stand",
      },
  },
  {
    concerns: ({ set }) => !!set?.values.has("OTHER"),
    check: (line) =>
      line.payload === "OTHER" &&
      !line.first("PHRASE") && {
        message: "OTHER should have a PHRASE that says what is meant",
        help: "add a PHRASE under it",
      },
  },
  {
    cites: "sort-date",
    concerns: ({ tag }) => tag === "SDATE",
    check({ payload }, _, { dates }) {
      const date = parseDate(payload, dates);
      const isQualified = !(date instanceof ValueFault) && (date.keyword !== "" || !!date.first?.calendar);
      return (
        isQualified && {
          message: "a sort date should have no keyword and no calendar",
          help: 'write a plain date, as in "3 FEB 1900"',
        }
      );
    },
  },
  {
    cites: "text-type",
    concerns: ({ tag }) => tag === "MIME",
    check({ payload, parent }) {
      if (/^text\/(?!(plain|html)\s*(;|$))\w/i.test(payload))
        return { message: "programs need support only text/plain and text/html", help: "use one of them" };
      const entity =
        /^text\/html/i.test(payload) && /&(?!(amp|lt|gt|quote?|apos);)#?\w{1,32};/.exec(parent?.payload ?? "")?.[0];
      return (
        !!entity && {
          line: parent,
          message: `in HTML, ${entity} should be written as its character`,
          help: "keep only the entities for &, <, > and quotation marks",
        }
      );
    },
  },
];

export function recommendationsOf({ features }: Spec): Recommendation[] {
  return features.extensionValues ? [...BY_TABLE, ...OF_SEVEN] : BY_TABLE;
}
