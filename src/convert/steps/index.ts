import type { Conversion } from "../conversion.js";
import { PORTABLE } from "../portable/steps.js";
import type { Step } from "../step.js";
import { dialectSteps } from "./dialects/equivalents.js";
import { rolesToText, voidCitations, voidRepositories } from "./down/citations.js";
import { phrasesIntoAges, phrasesIntoDates } from "./down/date-phrases.js";
import { fromExternalIds } from "./down/identifiers.js";
import { joinNamePieces, translatedNames, translations } from "./down/names.js";
import { programTags } from "./down/program-tags.js";
import { eventAssociates, nearestTags, stepParents } from "./down/stand-ins.js";
import { header, headerSubmitter } from "./header.js";
import { embeddedMedia, filePaths, fileUrls, linkMedia, packMedia } from "./media-files.js";
import { aliases } from "./other-names.js";
import { placeForms } from "./places.js";
import { contacts, sites } from "./repair/addresses.js";
import { ageInDate } from "./repair/ages.js";
import { bareEvents, blankForms, deniedEvents, noRestriction } from "./repair/events.js";
import { familyLinks, partnerOrder, repeatedLinks } from "./repair/families.js";
import { barePointers, mediaShape, picturesWithoutFile } from "./repair/media.js";
import { childEvents, ordinanceDates, sealings } from "./repair/ordinances.js";
import { causes, misfitEvents, moveToAncestor, moveUnderSibling, secondData } from "./repair/relocate.js";
import { noteDetails, notes, noteText, recordText, textRecords } from "./repair/text.js";
import { inlineSources, roles } from "./up/citations.js";
import { toExternalIds } from "./up/identifiers.js";
import { inlineMedia } from "./up/media.js";
import { splitNamePieces, transcriptions } from "./up/names.js";
import { stillbirths } from "./up/stillbirths.js";
import { htmlNotes, languageNames } from "./up/text.js";

/** The faults that real files have. */
const REPAIR: Step[] = [
  header,
  headerSubmitter,
  barePointers,
  picturesWithoutFile,
  noteText,
  notes,
  recordText,
  textRecords,
  partnerOrder,
  familyLinks,
  childEvents,
  blankForms,
  bareEvents,
  deniedEvents,
  aliases,
  embeddedMedia,
  mediaShape,
  contacts,
  sealings,
  ordinanceDates,
  ageInDate,
  sites,
  secondData,
  noRestriction,
  repeatedLinks,
];
/** From what 5.x has to what 7.0 has in its place. Each asks the target's table, whatever the file's header says. */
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
  htmlNotes,
];
/** From what 7.0 has to what 5.x has in its place. */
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
  programTags,
  nearestTags,
  joinNamePieces,
  phrasesIntoDates,
  phrasesIntoAges,
];
const RELOCATE: Step[] = [causes, noteDetails, moveUnderSibling, moveToAncestor, misfitEvents];

/** These mend a record's own lines, which the first half of a portable copy has done. */
const DONE_IN_READING = new Set([
  partnerOrder,
  familyLinks,
  blankForms,
  bareEvents,
  deniedEvents,
  contacts,
  ageInDate,
  stillbirths,
]);

export function stepsFor(conversion: Conversion): Step[] {
  const usual = [...REPAIR, linkMedia, ...UP, ...dialectSteps(conversion), ...DOWN, placeForms, packMedia, ...RELOCATE];
  const steps = conversion.route.writesPortable
    ? [...PORTABLE, ...usual.filter((step) => !DONE_IN_READING.has(step))]
    : usual;
  return steps.filter((step) => step.when?.(conversion) ?? true);
}
