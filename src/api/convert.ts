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
import { unlessAborted } from "../io/abort.js";
import { concat, toUtf8 } from "../io/bytes.js";
import { errorOf } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { Write } from "../io/write.js";
import type { MediaAccess } from "./media.js";
import { finderFor, Linker } from "./media.js";
import { type Opened, openToRewrite } from "./open.js";
import type { CONVERT_OPTIONS, ValuesOf } from "./options.js";

export interface ConvertOptions extends ReadOptions, ValuesOf<typeof CONVERT_OPTIONS> {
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
  /** How many the input has. */
  people: number;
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

export function checkOptions({ to, encoding, portable }: ValuesOf<typeof CONVERT_OPTIONS>): void {
  if (portable && encoding && !to)
    throw errorOf("invalid-argument", "a portable copy changes more than the encoding: name a version to convert to");
  if (!to && !portable && !encoding)
    throw errorOf(
      "invalid-argument",
      ({ option }) =>
        `say what to convert to: ${option("to")} with ${TARGETS.join(", ")}, or ${option("encoding", "utf-8")}`,
    );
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
  const { output, onChanges, signal } = options;
  const log = new ChangeLog(onChanges !== false);
  const changes: Change[] = [];
  const flush = async (): Promise<void> => {
    const batch = log.take();
    if (!onChanges) for (const change of batch) changes.push(change);
    else if (batch.length > 0) await unlessAborted(onChanges(batch), signal);
  };
  const pieces: Uint8Array[] = [];
  const keep: Write = (data) => void pieces.push(toUtf8(data));
  const write: Write = output ? (data) => unlessAborted(output(data), signal) : keep;
  let people = 0;
  const dataset = opened.dataset.rewritten((record, _, pass) => {
    if (pass === 0 && record.root.tag === "INDI") people++;
    return record;
  });
  const media = await run({ ...opened, dataset }, options, log, { write, flush }, access);
  const groups = log.groups();
  const counts = { respelled: 0, moved: 0, repaired: 0, removed: 0 };
  for (const { kind, count } of groups) counts[kind] += count;
  const { version, encoding } = opened.dataset;
  const facts = {
    from: version.name,
    to: options.to ?? version.name,
    encoding: encoding.codec.name,
    people,
    encodingChoices: encoding.choices,
    encodingOverruled: encoding.overruling,
    garbled: log.garbled,
  };
  const left = describeExtensions(log, options.portable);
  const result = { ...facts, ...left, dateOrders: log.dateOrders, counts, groups, changes, media };
  return output === undefined ? { ...result, bytes: concat(pieces) } : result;
}
