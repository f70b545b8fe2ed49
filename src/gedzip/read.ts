import { isUtf8 } from "node:buffer";
import { closeSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { attempt, causeOf, GedcomError } from "../io/failure.js";
import { Limit, MIB, pastLimit } from "../io/limits.js";
import type { Source } from "../io/source.js";
import { load } from "../load.js";
import { quote } from "../values/value-fault.js";

// Its types declare no default export, so it is loaded the CommonJS way.
const crc32 = load<{ unsigned(bytes: Buffer, sumSoFar: number): number }>("buffer-crc32");

export const DATASET_ENTRY = "gedcom.ged";

export interface ArchiveEntry {
  name: string;
  size: number;
  open(): Promise<Readable>;
}

export interface Archive {
  entries: ArchiveEntry[];
  /** The bytes of gedcom.ged. */
  dataset: Source;
  /** Reads the other entries through, to find damage. */
  verify(): Promise<void>;
  close(): void;
}

const damaged = (cause: string): GedcomError =>
  new GedcomError(`the archive is damaged or incomplete: ${cause.replace(/\.( .*)?$/s, "")}`);

const isOverpacked = (entry: Entry): boolean =>
  entry.uncompressedSize > 16 * MIB && entry.uncompressedSize > Limit.packingRatio * entry.compressedSize;

/** GEDZIP names are UTF-8, whether or not the entry's flag says so. */
function nameOf(entry: Entry): string {
  const raw = entry.fileNameRaw;
  return isUtf8(raw)
    ? raw.toString()
    : yauzl.getFileNameLowLevel(entry.generalPurposeBitFlag, raw, entry.extraFields, true);
}

async function* checkedChunks(zip: ZipFile, entry: Entry, verified: Set<Entry>): AsyncGenerator<Buffer> {
  const checks = !verified.has(entry);
  let sum = 0;
  try {
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      if (checks) sum = crc32.unsigned(chunk, sum);
      yield chunk;
    }
  } catch (error) {
    throw damaged(`${quote(nameOf(entry))} cannot be unpacked (${causeOf(error)})`);
  }
  if (checks && sum !== entry.crc32) throw damaged(`the checksum of ${quote(nameOf(entry))} is wrong`);
  verified.add(entry);
}

function findDataset(entries: Entry[]): Entry {
  if (entries.some((entry) => entry.isEncrypted()))
    throw new GedcomError("the archive is encrypted: unpack it with its password, and pack it again without");
  const entry = entries.find((candidate) => nameOf(candidate) === DATASET_ENTRY);
  if (!entry) {
    const other = entries.map(nameOf).find((name) => /\.ged(com)?$/i.test(name));
    throw new GedcomError(
      `a plain zip archive, not a GEDZIP: it has no ${DATASET_ENTRY}${other ? `; unpack it and use ${quote(other)}` : ""}`,
    );
  }
  if (entry.uncompressedSize > Limit.archivedSize) throw pastLimit(Limit.archivedSize);
  if (isOverpacked(entry)) throw pastLimit(Limit.packingRatio);
  return entry;
}

export async function openArchive(storage: string | Buffer): Promise<Archive> {
  const options = { decodeStrings: false, autoClose: false };
  const file = typeof storage === "string" ? attempt("cannot read it", () => openSync(storage, "r")) : undefined;
  let zip: ZipFile | undefined;
  const close = (): void => (zip ? zip.close() : file === undefined ? undefined : closeSync(file));
  try {
    const opened = await (file === undefined
      ? yauzl.fromBufferPromise(storage as Buffer, options)
      : yauzl.fromFdPromise(file, options));
    zip = opened;
    const entries: Entry[] = [];
    for await (const entry of opened.eachEntry()) entries.push(entry);
    const dataset = findDataset(entries);
    const verified = new Set<Entry>();
    return {
      entries: entries.map((entry) => ({
        name: nameOf(entry),
        size: entry.uncompressedSize,
        open: () => opened.openReadStreamPromise(entry),
      })),
      dataset: { size: dataset.uncompressedSize, chunks: () => checkedChunks(opened, dataset, verified), close() {} },
      async verify() {
        // Entries may overlap, so that a small archive unpacks without end. Sound ones add up to no more than the file.
        let budget = opened.fileSize;
        for (const entry of entries) {
          budget -= entry.compressedSize;
          if (budget < 0) throw damaged("its entries overlap");
          if (entry === dataset || isOverpacked(entry)) continue;
          for await (const _ of checkedChunks(opened, entry, verified));
        }
      },
      close,
    };
  } catch (error) {
    close();
    throw error instanceof GedcomError ? error : damaged(causeOf(error));
  }
}
