import { isWorthReading, rowOf, tagsIn } from "../../../dialects/lookup.js";
import { isPrivate } from "../../../dialects/marks.js";
import type { Equivalent } from "../../../dialects/program-tag.js";
import { PROGRAM_TAGS } from "../../../dialects/tags.js";
import type { StructureType } from "../../../grammar/spec.js";
import { VOID } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { Flag } from "../../../syntax/structure.js";
import { NONE } from "../../../tree/store/none.js";
import { fitLoosePointer } from "../../conform/pointers.js";
import type { Conversion } from "../../conversion.js";
import type { Step } from "../../step.js";
import { MAKERS, type Maker, NO_PLACE_HERE } from "./makers.js";
import { rejections, restrictions } from "./marks.js";
import { portraits, preferredPicture } from "./pictures.js";
import { placeCoordinates } from "./places.js";

/** Only an event can carry a restriction, so any other private line stays where few programs will show it. */
function mustStayHidden(line: Structure, { kind }: Equivalent): boolean {
  if (kind === "event" || kind === "fact") return false;
  return isPrivate(line) || (kind === "name" && line.parent?.tag === "NAME" && isPrivate(line.parent));
}

/** What each row's maker is handed. */
const RECIPES = new Map(PROGRAM_TAGS.flatMap((row) => (row.becomes ? [[row, { ...row.becomes, row }] as const] : [])));

function translate(line: Structure, conversion: Conversion, parent: StructureType): void {
  const { route, hasPhrases, source, plan } = conversion;
  const row = rowOf(line, source.program);
  const recipe = row && RECIPES.get(row);
  if (!recipe || !line.parent) return;
  // A tag that a conversion to 5.x writes is as standard as 5.x can be. An identifier would come back from 7.0 as it went.
  if (row.isWritten && (!hasPhrases || (row.is === "identifier" && !plan.target.types.has("UID")))) return;
  // A tag with no underscore is a fault, and is mended on every path.
  if (line.isExtension && !route.translatesProgramTags && !(row.isWritten && route.isOwnCopy)) return;
  if (mustStayHidden(line, recipe)) return;
  // A pointer to nothing ends as text, and is read as that now.
  if (
    line.isPointer &&
    line.payload !== VOID &&
    !line.has(Flag.converted) &&
    conversion.recordFor(line, undefined) === NONE
  )
    fitLoosePointer(line, conversion);
  const make = MAKERS[recipe.kind] as Maker<Equivalent["kind"]>;
  if (make(line, recipe, conversion, parent) === NO_PLACE_HERE && isWorthReading(row))
    MAKERS.note(line, { kind: "note", row }, conversion, parent);
}

const TRANSLATED = [...new Set(PROGRAM_TAGS.filter(({ becomes }) => becomes).flatMap(tagsIn))];

/** The steps for programs' own tags. A file that defines a tag in its schema has given it a meaning of its own. */
export function dialectSteps({ route, source }: Conversion): Step[] {
  const equivalents = {
    tags: TRANSLATED.filter((tag) => !source.schema.documented.has(tag)).join(" "),
    apply: translate,
  };
  return route.translatesProgramTags
    ? [portraits, preferredPicture, placeCoordinates, restrictions, rejections, equivalents]
    : [equivalents];
}
