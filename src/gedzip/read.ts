import type { Entry, FileEntry } from "@zip.js/zip.js/lib/zip-core-native.js";
import { isUtf8, utf8 } from "../io/bytes.js";
import { errorOf, GedcomError, messageOf } from "../io/failure.js";
import type { Source } from "../io/source.js";
import type { EntryName } from "../values/entry-names.js";
import { isEscapingName } from "../values/file-path.js";
import { quote } from "../values/text.js";
import { type Archive, type ArchiveEntry, DATASET_ENTRY } from "./archive.js";
import { checkUnpackedSize, isOverpacked } from "./limits.js";

const damaged = (cause: string): GedcomError =>
  errorOf("invalid-archive", `the archive is damaged or incomplete: ${cause}`);
const encrypted = (): GedcomError =>
  errorOf("invalid-archive", "the archive is encrypted: unpack it with its password, and pack it again without");

const MOST_CHOICES = 10;
const METHODS: Record<number, string> = { 12: "bzip2", 14: "LZMA", 93: "Zstandard", 95: "XZ", 98: "PPMd" };

/** Names are UTF-8, whether or not the entry's flag says so. Tools on Windows may use backslashes, or zip's old CP437. */
function readName({ rawFilename, filename, extraFieldUnicodePath }: Entry): EntryName {
  const isRaw = !extraFieldUnicodePath?.valid;
  const isCp437 = isRaw && !isUtf8(rawFilename);
  const written = isRaw && !isCp437 ? utf8(rawFilename) : filename;
  const name = written.replaceAll("\\", "/");
  return { name, misspelling: isCp437 ? "cp437" : name === written ? undefined : "backslash" };
}

const nameOf = (entry: Entry): string => readName(entry).name;

/** What macOS adds for each file. A name that leads out of the archive stays, to be reported. */
function isMacMetadata(entry: Entry): boolean {
  const name = nameOf(entry);
  return /(^|\/)(__MACOSX\/|\._[^/]*$)/.test(name) && !isEscapingName(name);
}

async function entriesOf(source: Source): Promise<Entry[]> {
  // This build needs no WebAssembly, and comes only as an ES module.
  const { Reader, ZipReader } = await import("@zip.js/zip.js/lib/zip-core-native.js");
  const reader = Object.assign(new Reader(source), {
    size: source.size,
    // The library wants a plain array that it may keep.
    readUint8Array: async (start: number, length: number) =>
      new Uint8Array((await source.slice?.(start, start + length)) ?? []),
  });
  // Nothing is unpacked to disk, and the rules report a name that would be unsafe there.
  return new ZipReader(reader, { filenameValidation: "tolerant" }).getEntries().catch((error: unknown) => {
    throw error instanceof GedcomError ? error : damaged(messageOf(error));
  });
}

/** An entry's bytes. Its checksum is checked the first time that it is read through. */
async function* chunksOf(entry: Entry, verified: Set<Entry>): AsyncGenerator<Uint8Array> {
  if (entry.directory) return;
  if (entry.encrypted) throw encrypted();
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const done = (entry as FileEntry).getData(writable, { checkSignature: !verified.has(entry), useWebWorkers: false });
  // A failure before the first byte would leave the stream open for ever.
  done.catch(() => reader.cancel().catch(() => {}));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    await done;
    verified.add(entry);
  } catch (error) {
    const name = quote(nameOf(entry));
    if (/method not supported/i.test(messageOf(error))) {
      const method = METHODS[entry.compressionMethod] ?? `method ${entry.compressionMethod}`;
      throw errorOf(
        "invalid-archive",
        `${name} is packed with ${method}, which cannot be read here: unpack the archive first`,
      );
    }
    throw damaged(
      /signature|crc/i.test(messageOf(error))
        ? `the checksum of ${name} is wrong`
        : `${name} cannot be unpacked (${messageOf(error)})`,
    );
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** The one GEDCOM file of a plain zip. */
function onlyTree(entries: Entry[], mustBeGedzip: boolean): Entry {
  const trees = entries.filter((entry) => /\.ged(com)?$/i.test(nameOf(entry)));
  const [tree] = trees;
  if (!tree) throw errorOf("not-gedcom", "the zip archive holds no GEDCOM file (.ged or .gedcom)");
  const more = trees.length > MOST_CHOICES ? ", …" : "";
  const choices =
    trees
      .slice(0, MOST_CHOICES)
      .map((entry) => quote(nameOf(entry)))
      .join(", ") + more;
  if (trees.length > 1)
    throw errorOf(
      "invalid-archive",
      `the zip archive holds ${trees.length} GEDCOM files; unpack it and choose one: ${choices}`,
    );
  // Other programs will refuse it, so it must not pass as valid.
  if (mustBeGedzip)
    throw errorOf(
      "invalid-archive",
      `a plain zip archive, not a GEDZIP: it has ${choices}, and no ${DATASET_ENTRY} at its top; convert it to 7.0 as a new .gdz`,
    );
  return tree;
}

const folderOf = (entry: Entry): string => nameOf(entry).replace(/[^/]*$/, "");

/** Whether a path that starts beside the dataset leads to an entry, or to a file beside the archive. */
function neighboursOf(dataset: Entry, entries: Entry[], source: Source): Source["hasNeighbour"] {
  const folder = folderOf(dataset);
  const names = new Set(entries.map((entry) => nameOf(entry).normalize()));
  const { hasNeighbour } = source;
  return hasNeighbour && ((path) => names.has((folder + path.replaceAll("\\", "/")).normalize()) || hasNeighbour(path));
}

/** Opens a GEDZIP, or a plain zip that holds one GEDCOM file. If strict, that must not be called .gdz. */
export async function openArchive(source: Source, isStrict = false): Promise<Archive> {
  const entries = (await entriesOf(source)).filter((entry) => !isMacMetadata(entry));
  const own = entries.find((entry) => nameOf(entry) === DATASET_ENTRY);
  const dataset = own ?? onlyTree(entries, isStrict && /\.gdz$/i.test(source.name ?? ""));
  if ((own ? entries : [dataset]).some((entry) => entry.encrypted)) throw encrypted();
  checkUnpackedSize(dataset.uncompressedSize, dataset.compressedSize);
  const verified = new Set<Entry>();
  // Entries may overlap, so that a small archive unpacks without end. Sound ones add up to no more than the file.
  const overlaps = entries.reduce((total, entry) => total + entry.compressedSize, 0) > source.size;
  const checkOverlap = (): void => {
    if (overlaps) throw damaged("its entries overlap");
  };
  const describe = (entry: Entry): ArchiveEntry => ({
    ...readName(entry),
    size: entry.uncompressedSize,
    async *chunks() {
      checkOverlap();
      yield* chunksOf(entry, verified);
    },
  });
  const described = entries.map(describe);
  return {
    isGedzip: own !== undefined,
    entries: described,
    dataset: {
      size: dataset.uncompressedSize,
      chunks: () => chunksOf(dataset, verified),
      hasNeighbour: neighboursOf(dataset, entries, source),
    },
    async verify() {
      checkOverlap();
      for (const entry of entries) {
        if (entry === dataset || isOverpacked(entry.uncompressedSize, entry.compressedSize)) continue;
        for await (const _ of chunksOf(entry, verified));
      }
    },
    beside: {
      folder: folderOf(dataset),
      files: described.filter(({ name }) => name !== nameOf(dataset) && !name.endsWith("/")),
    },
  };
}
