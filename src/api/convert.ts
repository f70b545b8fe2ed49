import type { ConversionChoices } from "../convert/conversion.js";
import { type ConversionOutput, convertDataset } from "../convert/convert.js";
import { ChangeLog } from "../convert/log/change-log.js";
import type { Change, ChangeGroup, ChangeKind } from "../convert/log/changes.js";
import type { GarbledText } from "../convert/log/garbled-text.js";
import { reencode } from "../convert/reencode.js";
import type { Overruling } from "../encoding/samples.js";
import { placesIn } from "../gedzip/find-media.js";
import { loadSpec } from "../grammar/compile.js";
import type { ReadOptions } from "../grammar/dataset.js";
import { TARGETS, type Target } from "../grammar/versions.js";
import { concat, toUtf8 } from "../io/bytes.js";
import { GedcomError } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { Write } from "../io/write.js";
import { DATE_ORDERS, type DateOrder } from "../values/dates/typed/reading.js";
import type { MediaAccess } from "./media.js";
import { finderFor, Linker } from "./media.js";
import { type Opened, openToRewrite } from "./open.js";

export interface ConvertOptions extends ReadOptions {
  /** The version to write. Without it, only the encoding changes. */
  to?: Target;
  /** Output is always UTF-8. Give this, without `to`, to change nothing else. */
  encoding?: "utf-8";
  /** Which comes first in a date such as 6.3.1921. Without it, such a date keeps only its year. */
  dateOrder?: DateOrder;
  /**
   * Makes a one-way copy for another program to import: programs' own tags become standard ones or notes, and their
   * stamps and settings are left out. Without `to`, the file keeps its version.
   */
  portable?: boolean;
  /** Takes the output piece by piece. */
  output?: Write;
  /** Takes the changes in batches, in place of the result; conversion waits for a promise. `false` only counts them. */
  onChanges?: false | ((changes: Change[]) => void | Promise<void>);
}

export interface ConversionResult {
  from: string;
  to: string;
  /** The input's encoding. */
  encoding: string;
  /** Where the code page is a close call: a name from the file in each likely one, the chosen one first. */
  encodingChoices?: { encoding: string; sample: string }[];
  /** Where the text showed the header's encoding to be wrong: a name from the file in both. */
  encodingOverruled?: Overruling;
  /** Text that an earlier program garbled, such as "RenÃ©e", and that the copy has as it was. */
  garbled?: GarbledText;
  /** Of the dates in numbers: how many can only have the day first, or the month, and how many were left `open`. */
  dateOrders: { dmy: number; mdy: number; open: number };
  counts: Record<ChangeKind, number>;
  /** The changes by code, with those that a person should look at first. */
  groups: ChangeGroup[];
  /** For a copy in 5.x, or a portable one: the extension tags in it that most programs will not read, with their counts. */
  extensions?: Record<string, number>;
  /** `done` for a portable copy, and `advised` for one with lines that the option would make readable. */
  portable?: "done" | "advised";
  /** Empty if `onChanges` was given. */
  changes: Change[];
  /**
   * `packed` counts the files put in a GEDZIP, and `linked` those that a .ged with a `mediaDir` leads to. `missing` were
   * not found for either. `leftBehind` stay in the source's GEDZIP or zip.
   */
  media: { packed: number; linked?: number; missing: string[]; leftBehind: string[] };
  /** The converted file, if no `output` was given. */
  bytes?: Uint8Array;
}

export function checkOptions({
  to,
  encoding,
  dateOrder,
  portable,
}: Pick<ConvertOptions, "to" | "encoding" | "dateOrder" | "portable">): void {
  if (dateOrder !== undefined && !DATE_ORDERS.includes(dateOrder))
    throw new GedcomError("the date order must be dmy or mdy");
  if (portable && encoding && !to)
    throw new GedcomError("a portable copy changes more than the encoding: name a version to convert to");
  if (to === undefined ? !portable && encoding !== "utf-8" : !TARGETS.includes(to))
    throw new GedcomError(`choose a version to convert to (${TARGETS.join(", ")}), or the encoding utf-8`);
}

async function run(
  { dataset, whole = dataset, archive, zip }: Opened,
  options: ConvertOptions & ConversionChoices,
  log: ChangeLog,
  output: ConversionOutput,
  access?: MediaAccess,
): Promise<ConversionResult["media"]> {
  const target = options.to && loadSpec(options.to);
  const files = zip?.files ?? [];
  const folders = access?.folders(archive !== undefined) ?? [];
  if (!target || !access?.pack) {
    const linker = access && new Linker(await finderFor(whole, folders), access);
    await (target
      ? convertDataset(dataset, target, log, { ...output, linker }, options)
      : reencode(dataset, log, output));
    const leftBehind = files.map(({ name }) => name);
    return {
      packed: 0,
      ...(linker && { linked: linker.linked.size }),
      missing: [...(linker?.missing ?? [])],
      leftBehind,
    };
  }
  await archive?.verify();
  const finder = await finderFor(whole, [...(zip ? placesIn(zip) : []), ...folders]);
  const packer = access.pack(output.write, finder, archive?.entries ?? []);
  try {
    await convertDataset(dataset, target, log, { ...output, write: packer.write, packer }, options);
    await packer.finish();
  } catch (error) {
    await packer.abandon();
    throw error;
  }
  return { packed: packer.packed, missing: [...packer.missing], leftBehind: packer.leftBehind(files) };
}

/** The version that was asked for; or else 7.0 for a GEDZIP, the file's own, or 5.5.1 for an older one. */
export function targetFor({ dataset }: Opened, to: Target | undefined, access: MediaAccess | undefined): Target {
  return to ?? (access?.pack ? "7.0" : (TARGETS.find((version) => version === dataset.spec.version) ?? "5.5.1"));
}

function describeExtensions(
  { extensions, advisesPortable: isAdvised }: ChangeLog,
  isPortable = false,
): Pick<ConversionResult, "extensions" | "portable"> {
  return {
    ...(extensions.size > 0 && { extensions: Object.fromEntries([...extensions].sort(([, a], [, b]) => b - a)) }),
    ...((isPortable || isAdvised) && { portable: isPortable ? "done" : "advised" }),
  };
}

/** Converts a file to another version, or to UTF-8. */
export async function convert(
  source: Source,
  options: ConvertOptions,
  access?: MediaAccess,
): Promise<ConversionResult> {
  checkOptions(options);
  const opened = await openToRewrite(source, options);
  return convertOpened(
    opened,
    options.portable ? { ...options, to: targetFor(opened, options.to, access) } : options,
    access,
  );
}

export async function convertOpened(
  opened: Opened,
  options: ConvertOptions & ConversionChoices,
  access?: MediaAccess,
): Promise<ConversionResult> {
  const { output, onChanges } = options;
  const log = new ChangeLog(onChanges !== false);
  const changes: Change[] = [];
  const flush = async (): Promise<void> => {
    const batch = log.take();
    if (!onChanges) for (const change of batch) changes.push(change);
    else if (batch.length > 0) await onChanges(batch);
  };
  const pieces: Uint8Array[] = [];
  const keep: Write = (data) => void pieces.push(toUtf8(data));
  const media = await run(opened, options, log, { write: output ?? keep, flush }, access);
  const groups = log.groups();
  const counts = { respelled: 0, moved: 0, repaired: 0, removed: 0 };
  for (const { kind, count } of groups) counts[kind] += count;
  const { version, encoding } = opened.dataset;
  const facts = {
    from: version.name,
    to: options.to ?? version.name,
    encoding: encoding.codec.name,
    encodingChoices: encoding.choices,
    encodingOverruled: encoding.overruling,
    garbled: log.garbled,
  };
  const left = describeExtensions(log, options.portable);
  const result = { ...facts, ...left, dateOrders: log.dateOrders, counts, groups, changes, media };
  return output === undefined ? { ...result, bytes: concat(pieces) } : result;
}
