import type { Conversion } from "../conversion.js";
import type { Step } from "../step.js";
import { dialectSteps } from "./dialects/equivalents.js";
import { rolesToText, voidCitations, voidRepositories } from "./down/citations.js";
import { phrasesIntoDates } from "./down/date-phrases.js";
import { fromExternalIds } from "./down/identifiers.js";
import { joinNamePieces, translatedNames, translations } from "./down/names.js";
import { eventAssociates, nearestTags, stepParents } from "./down/stand-ins.js";
import { vendorTags } from "./down/vendor-tags.js";
import { header } from "./header.js";
import { embeddedMedia, filePaths, fileUrls, packMedia } from "./media-files.js";
import { aliases } from "./other-names.js";
import { placeForms } from "./places.js";
import { contacts, sites } from "./repair/addresses.js";
import { ageInDate } from "./repair/ages.js";
import { deniedEvents, placeholderEvents } from "./repair/events.js";
import { familyLinks, partnerOrder } from "./repair/families.js";
import { mediaShape } from "./repair/media.js";
import { childEvents, ordinanceDates, sealings } from "./repair/ordinances.js";
import { causes, datedMisfits, moveToAncestor, moveUnderSibling } from "./repair/relocate.js";
import { notes, noteText, recordText, textRecords } from "./repair/text.js";
import { inlineSources, roles } from "./up/citations.js";
import { toExternalIds } from "./up/identifiers.js";
import { inlineMedia } from "./up/media.js";
import { splitNamePieces, transcriptions } from "./up/names.js";
import { stillbirths } from "./up/stillbirths.js";
import { htmlNotes, languageNames } from "./up/text.js";

/** For every direction: the header, and the faults that real files have. */
const REPAIR: Step[] = [
  header,
  noteText,
  notes,
  recordText,
  textRecords,
  partnerOrder,
  familyLinks,
  childEvents,
  placeholderEvents,
  deniedEvents,
  aliases,
  embeddedMedia,
  mediaShape,
];
const FROM_5: Step[] = [contacts, sealings, ordinanceDates, ageInDate, sites];
const UP: Step[] = [
  inlineSources,
  inlineMedia,
  fileUrls,
  roles,
  transcriptions,
  toExternalIds,
  splitNamePieces,
  languageNames,
  stillbirths,
];
const DOWN: Step[] = [
  voidCitations,
  voidRepositories,
  filePaths,
  rolesToText,
  translations,
  translatedNames,
  eventAssociates,
  stepParents,
  fromExternalIds,
  vendorTags,
  nearestTags,
  joinNamePieces,
  phrasesIntoDates,
];
/** On the way down, what has no place is kept where it is, so that it can be restored. */
const RELOCATE: Step[] = [causes, moveUnderSibling, moveToAncestor, datedMisfits];

export function stepsFor(conversion: Conversion): Step[] {
  const { isUp, isDown, isFrom7, cameFrom7, packer, source, spec } = conversion;
  const relocates = !isDown && !source.spec.features.unknownIsExtension;
  return [
    ...REPAIR,
    ...(isFrom7 ? [] : FROM_5),
    ...(isUp ? [...UP, ...dialectSteps(conversion)] : []),
    ...(isUp && !cameFrom7 ? [htmlNotes] : []),
    ...(isDown ? DOWN : []),
    ...(spec.features.placesMatchForm ? [placeForms] : []),
    ...(packer ? [packMedia] : []),
    ...(relocates ? RELOCATE : []),
  ];
}
