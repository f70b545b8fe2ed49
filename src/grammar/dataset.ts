import { lineBlocks } from "../encoding/blocks.js";
import { ASCII, namedCodec, WINDOWS_1252 } from "../encoding/code-pages.js";
import type { Codec } from "../encoding/codec.js";
import { decodeBlock } from "../encoding/decode.js";
import { detectEncoding, type Encoding, markLength, unicodeCodec } from "../encoding/detect.js";
import { decodePieces, pieceOf } from "../encoding/pieces.js";
import { UTF_8 } from "../encoding/unicode.js";
import { latin1 } from "../io/bytes.js";
import { errorOf } from "../io/failure.js";
import { MIB } from "../io/limits.js";
import { firstBytes, type Source } from "../io/source.js";
import { type OnLine, Reader } from "../syntax/reader.js";
import type { ParsedRecord, ReaderSetup } from "../syntax/record.js";
import type { Structure } from "../syntax/structure.js";
import { languageTagOf } from "../values/language.js";
import { loadSpec } from "./compile.js";
import { Schema } from "./schema.js";
import type { Spec } from "./spec.js";
import { parentsOf } from "./spec.js";
import { detectVersion, namedVersion, type Version } from "./versions.js";

export interface ReadOptions {
  /** A version to read the file as, such as "5.5.1" or "gedc", whatever its header says. */
  as?: string;
  /** An encoding to read the file in, whatever its bytes and header suggest. */
  inputEncoding?: string;
  /** Called as reading goes on, with the share of this pass that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Once it is aborted, the job rejects with its reason, and leaves no file. */
  signal?: AbortSignal;
}

const OTHER_FORMATS: [RegExp, string][] = [
  [/^%PDF/, "a PDF document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, "an image"],
  [/^\x1f\x8b/, "gzip-compressed; unpack it first"],
  [/^(\{\\rtf|\xd0\xcf\x11\xe0)/, "a word-processor or database file; export GEDCOM, or save as plain text"],
  [/^SQLite/, "a program's own database; export GEDCOM from that program"],
  [/^(\xef\xbb\xbf)?\s*</, "HTML or XML"],
];
const HEADER = /(?:^|[\r\n])[ \t\u00a0\ufeff]{0,99}0+[ \t\u00a0]{0,9}(?:@[^@\r\n]{1,99}@ )?HEAD(?:ER)?\b/i;
const NEXT_RECORD = /[\r\n][ \t\u00a0]{0,99}0[ \t\u00a0]{1,9}(?:@|TRLR|_?[A-Z]{3,}\s*[\r\n])/;
const FIRST_RECORD = /^\s*0[ \t]+@[^@\r\n]+@[ \t]+\w/;

function readerSetupOf(spec: Spec, terminator: string): ReaderSetup {
  const nests = (parentTag: string, tag: string): boolean => parentsOf(spec, tag).has(parentTag);
  // In 7.0, " @X@" is legal text.
  const points = (tag: string): boolean =>
    spec.syntax.doubledAt === "all" ||
    [...spec.types.values()].some((type) => type.tag === tag && type.payload === "pointer");
  return { syntax: spec.syntax, terminator, ...(!spec.features.anyTag && { nests, points }) };
}

/** Reads the header from the first bytes, before the version and the encoding are known. Where any tag is legal, none is taken for another. */
function readHeader(
  start: Uint8Array,
  codec: Codec,
  anyTag: boolean,
): { header: Structure | undefined; terminator: string } {
  const bytes = start.subarray(markLength(codec, start));
  const text = codec.mark ? decodeBlock(codec, bytes).text : (UTF_8.decode(bytes) ?? latin1(bytes));
  const found = HEADER.exec(text);
  if (!found && !FIRST_RECORD.test(text)) {
    if (!/[^\s\0\x1a]/.test(text)) throw errorOf("not-gedcom", "the file is empty");
    const kind = OTHER_FORMATS.find(([pattern]) => pattern.test(latin1(start.subarray(0, 200))))?.[1];
    throw errorOf("not-gedcom", `not a GEDCOM file: ${kind ? `it is ${kind}` : 'it has no "0 HEAD" line'}`);
  }
  const rest = text.slice(found ? found.index + found[0].search(/[^\r\n]/) : text.search(/\S/));
  const terminator = /\r\n|\n\r(?!\n)|[\r\n]/.exec(rest)?.[0] ?? "\n";
  if (!found) return { header: undefined, terminator };
  const records: ParsedRecord[] = [];
  const setup = { syntax: loadSpec("gedc").syntax, terminator, ...(!anyTag && { nests: () => true }) };
  const reader = new Reader(setup, (record) => records.push(record));
  reader.read(pieceOf({ text: rest.slice(0, NEXT_RECORD.exec(rest)?.index), faults: [] }));
  reader.end();
  return { header: records[0]?.root, terminator };
}

function declaredVersion(header: Structure | undefined): Version {
  return detectVersion(header?.first("GEDC")?.text("VERS") ?? "", header?.text("CHAR") ?? "");
}

function languageOf(header: Structure | undefined): string | undefined {
  return languageTagOf(header?.text("LANG") ?? "")
    ?.split("-")[0]
    ?.toLowerCase();
}

/** A source whose version and encoding are known, and whose records can be read any number of times. */
export class Dataset {
  readonly source: Source;
  readonly version: Version;
  /** What the header alone would give. It differs from `version` only if the user named one. */
  readonly declared: Version;
  readonly spec: Spec;
  readonly encoding: Encoding;
  readonly terminator: string;
  readonly schema: Schema;
  readonly options: ReadOptions;
  /** The first subtag of the language that the header names. */
  readonly language: string | undefined;
  /** The program that wrote the file, as HEAD.SOUR names it. */
  readonly program: string;
  /** Whether that program cut its lines at spaces and dropped them. Set before the records are read. */
  dropsSpaceAtConc = false;
  /** Whether the last line has its terminator. Known once the records are read. */
  terminated = true;
  /** By the offset at which a block ends, the number of its last line, as far as the file has been scanned. */
  readonly lastLines = new Map<number, number>();

  private constructor(
    source: Source,
    version: Version,
    encoding: Encoding,
    terminator: string,
    header: Structure | undefined,
    options: ReadOptions,
  ) {
    this.source = source;
    this.version = version;
    this.declared = declaredVersion(header);
    this.spec = loadSpec(version.table);
    this.encoding = encoding;
    this.terminator = terminator;
    this.schema = new Schema(header, this.spec);
    this.options = options;
    this.language = languageOf(header);
    this.program = header?.text("SOUR") ?? "";
  }

  static async open(source: Source, options: ReadOptions): Promise<Dataset> {
    const start = await firstBytes(source, MIB);
    const unicode = unicodeCodec(start);
    let chosen = options.inputEncoding === undefined ? undefined : namedCodec(options.inputEncoding);
    // "utf-16" leaves the byte order to the file.
    if (chosen && chosen.width > 1 && chosen.width === unicode?.width) chosen = unicode;
    const named = options.as === undefined ? undefined : namedVersion(options.as);
    const anyTag = named !== undefined && loadSpec(named.table).features.anyTag === true;
    const { header, terminator } = readHeader(start, chosen?.mark ? chosen : (unicode ?? WINDOWS_1252), anyTag);
    const char = header?.text("CHAR") ?? "";
    const version = named ?? declaredVersion(header);
    const fallback = loadSpec(version.table).features.encodings?.includes("ASCII") ? ASCII : UTF_8;
    const encoding: Encoding = chosen
      ? {
          codec: chosen,
          markLength: markLength(unicode ?? chosen, start),
          contradictsHeader: false,
          basis: "declared",
        }
      : await detectEncoding(
          source,
          start,
          { char, vers: header?.first("CHAR")?.text("VERS") ?? "", language: languageOf(header) },
          fallback,
        );
    return new Dataset(source, version, encoding, terminator, header, options);
  }

  /** The same file with each record rewritten, or left out. `pass` counts its readings from 0. */
  rewritten(rewrite: (record: ParsedRecord, position: number, pass: number) => ParsedRecord | undefined): Dataset {
    let passes = 0;
    const scan: Dataset["scan"] = (onRecord, onLine) => {
      const pass = passes++;
      let position = 0;
      return this.scan((record) => {
        const kept = rewrite(record, position++, pass);
        if (kept) onRecord(kept);
      }, onLine);
    };
    return Object.assign(Object.create(this), { scan });
  }

  /** Blocks of whole lines, as bytes. */
  blocks(): AsyncGenerator<Uint8Array> {
    return lineBlocks(this.source, this.encoding.codec, this.encoding.markLength);
  }

  /** Hands over the records in file order. It yields after each block, for the caller to pass on what it has made. */
  async *scan(onRecord: (record: ParsedRecord) => void, onLine?: OnLine): AsyncGenerator<void> {
    const setup = { ...readerSetupOf(this.spec, this.terminator), dropsSpaceAtConc: this.dropsSpaceAtConc };
    const reader = new Reader(setup, onRecord, onLine);
    const { codec } = this.encoding;
    let done = 0;
    for await (const block of this.blocks()) {
      done += block.length;
      for (const piece of decodePieces(codec, block)) reader.read(piece);
      this.lastLines.set(done, reader.line);
      yield;
      this.options.onProgress?.(done / this.source.size);
    }
    this.terminated = reader.terminated;
    reader.end();
    yield;
  }
}
