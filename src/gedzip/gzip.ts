import { latin1 } from "../io/bytes.js";
import { errorOf, GedcomError } from "../io/failure.js";
import { firstBytes, type Source } from "../io/source.js";
import { checkUnpackedSize } from "./limits.js";

// A piece may unpack to a thousand times its size, all at once.
const PIECE_SIZE = 16 * 1024;

/** A piece at a time, since Node's `pipeTo` would queue the whole file. */
async function feed(source: Source, writer: WritableStreamDefaultWriter<BufferSource>): Promise<void> {
  for await (const chunk of source.chunks()) {
    for (let at = 0; at < chunk.length; at += PIECE_SIZE)
      await writer.write(new Uint8Array(chunk.subarray(at, at + PIECE_SIZE)));
  }
  await writer.close();
}

async function* unpacked(source: Source): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let unreadable: GedcomError | undefined;
  const fed = feed(source, writer).catch((error: unknown) => {
    if (error instanceof GedcomError) unreadable = error;
    return writer.abort(error).catch(() => {});
  });
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch {
    // The stream's own words differ by browser, and tell a user nothing more.
    throw unreadable ?? errorOf("invalid-archive", "the gzip file is damaged or incomplete: download or copy it again");
  } finally {
    await reader.cancel().catch(() => {});
    await fed;
  }
}

/** The file in a gzip. It is read through first, since the size that gzip records wraps at 4 GiB and may lie. */
export async function openGzip(source: Source): Promise<Source> {
  let size = 0;
  for await (const chunk of unpacked(source)) {
    size += chunk.length;
    checkUnpackedSize(size, source.size);
  }
  const inner: Source = { size, chunks: () => unpacked(source), hasNeighbour: source.hasNeighbour };
  if (latin1((await firstBytes(inner, 262)).subarray(257)) === "ustar")
    throw errorOf("not-gedcom", "not a GEDCOM file: it is a tar archive; unpack it first");
  return inner;
}
