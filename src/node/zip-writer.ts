import { Readable } from "node:stream";
import yazl from "yazl";
import type { Content } from "../gedzip/archive.js";
import { errorOf, GedcomError } from "../io/failure.js";
import type { Write } from "../io/write.js";
import { extensionOf } from "../values/media-type.js";
import { causeOf } from "./failure.js";

const COMPRESSED = new Set(
  "7z avi avif docx flac gif gz heic jfif jp2 jpe jpeg jpg m4a m4v mov mp3 mp4 mpeg mpg odt oga ogg pdf png webm webp wma wmv xlsx zip".split(
    " ",
  ),
);
/** The largest size that yazl can write before an entry's bytes. A larger file is deflated, and has its size after them. */
const LARGEST_STORED = 0xfffffffe;
/** The same input gives the same archive, whenever and wherever it is packed. */
const FIXED = { mtime: new Date(1980, 0, 1), forceDosTimestamp: true, mode: 0o100644 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** zlib has this only from Node 20.15 on. */
function addToCrc(crc: number, bytes: Uint8Array): number {
  let value = ~crc;
  for (let at = 0; at < bytes.length; at++)
    value = (CRC_TABLE[(value ^ (bytes[at] as number)) & 255] as number) ^ (value >>> 8);
  return ~value >>> 0;
}

const packingFailure = (error: unknown): GedcomError =>
  error instanceof GedcomError ? error : errorOf("cannot-read", `cannot pack the media: ${causeOf(error)}`);

/** Streams a zip archive that can also be read as a stream, from its front. */
export class ZipWriter {
  /** Settles when all is written, or the writing has failed. */
  readonly drained: Promise<void>;
  private readonly zip = new yazl.ZipFile();
  private readonly stream = this.zip.outputStream as Readable;

  /** The first entry is written as it comes, and the others follow when it has ended. */
  constructor(output: Write, name: string, first: Readable) {
    this.zip.on("error", (error) => this.stream.destroy(packingFailure(error)));
    this.zip.addReadStream(first, name, FIXED);
    this.drained = (async () => {
      for await (const chunk of this.stream) await output(chunk);
    })();
  }

  /** Call it before the first entry ends. A file that is compressed already is stored as it is. */
  async add(name: string, { size, chunks }: Content): Promise<void> {
    const isStored = COMPRESSED.has(extensionOf(name)) && size <= LARGEST_STORED;
    let crc32 = 0;
    try {
      if (isStored) for await (const chunk of chunks()) crc32 = addToCrc(crc32, chunk);
    } catch (error) {
      throw packingFailure(error);
    }
    const fail = (error: unknown): void => void this.stream.destroy(packingFailure(error));
    this.zip.addReadStreamLazy(name, { ...FIXED, compress: !isStored, size }, (give) =>
      give(null, Readable.from(chunks(), { objectMode: false }).on("error", fail)),
    );
    if (!isStored) return;
    // Nothing marks the end of a stored entry, so readers such as Java's refuse one whose size and checksum come after
    // it. yazl puts them first only for a buffer, which would hold every photograph in memory; these are its fields for it.
    const entry = (this.zip as unknown as { entries: object[] }).entries.at(-1) ?? {};
    Object.assign(entry, { crcAndFileSizeKnown: true, crc32, compressedSize: size });
  }

  async end(): Promise<void> {
    this.zip.end();
    await this.drained;
  }

  /** Stops writing, so that nothing reaches the output after a failure. */
  async abandon(): Promise<void> {
    this.stream.destroy();
    await this.drained.catch(() => {});
  }
}
