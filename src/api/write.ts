import { loadSpec } from "../grammar/compile.js";
import { needsChar, type Spec } from "../grammar/spec.js";
import { detectVersion, namedVersion } from "../grammar/versions.js";
import { unlessAborted, untilAborted } from "../io/abort.js";
import { concat, toUtf8 } from "../io/bytes.js";
import { errorOf } from "../io/failure.js";
import { Limit, pastLimit } from "../io/limits.js";
import { CHUNK_SIZE } from "../io/source.js";
import type { Write } from "../io/write.js";
import { Structure } from "../syntax/structure.js";
import { Writer } from "../syntax/writer.js";

/** A record or substructure to write. What `read` yields is one. */
export interface WritableStructure {
  tag: string;
  xref?: string;
  /** Text, with its line breaks and at signs as they are meant. */
  value?: string;
  pointer?: string;
  children?: readonly WritableStructure[];
}

export type Records = Iterable<WritableStructure> | AsyncIterable<WritableStructure>;

export interface WriteOptions {
  /** The version whose line syntax to use, whatever the header says. Nothing is converted. */
  as?: string;
  /** "\n" unless given. */
  lineEnding?: "\n" | "\r\n" | "\r";
  /** Takes the output piece by piece. */
  output?: Write;
  /** Once it is aborted, the job rejects with its reason, and leaves no file. */
  signal?: AbortSignal;
}

export interface WriteResult {
  /** The version whose line syntax was used. */
  version: string;
  /** The file, if no `output` was given. */
  bytes?: Uint8Array;
}

// Looser than any version, since `read` forgives. They refuse what would be read back as something else.
const TAG = /^[^\s@]\S*$/;
const IDENTIFIER = /^@[^@\r\n]+@$/;
const fits = (pattern: RegExp, text: unknown): boolean => typeof text === "string" && pattern.test(text);

function faultOf(given: WritableStructure): string | undefined {
  if (typeof given !== "object" || given === null) return "a structure must be an object";
  const { tag, xref, value, pointer, children } = given;
  if (!fits(TAG, tag)) return "a tag must be one word";
  if (xref !== undefined && !fits(IDENTIFIER, xref)) return `the xref of ${tag} must look like @I1@`;
  if (pointer !== undefined && !fits(IDENTIFIER, pointer)) return `the pointer of ${tag} must look like @I1@`;
  if (value !== undefined && typeof value !== "string") return `the value of ${tag} must be a string`;
  if (value && pointer) return `${tag} has both a value and a pointer`;
  return children === undefined || Array.isArray(children) ? undefined : `the children of ${tag} must be an array`;
}

function structureOf(given: WritableStructure, record: number, level = 0): Structure {
  if (level > Limit.levels) throw pastLimit(Limit.levels);
  const fault = faultOf(given);
  if (fault) throw errorOf("invalid-argument", `cannot write record ${record}: ${fault}`);
  const { tag, xref, value = "", pointer, children = [] } = given;
  const structure = new Structure(tag, pointer ?? (value.includes("\r") ? value.replace(/\r\n?/g, "\n") : value));
  structure.xref = xref;
  structure.isPointer = pointer !== undefined;
  for (const child of children) structure.adopt(structureOf(child, record, level + 1));
  return structure;
}

/** Refuses a record that the reader would, by the bytes that it was written as. */
function checkLimits(record: Uint8Array, lineEnding: string): void {
  const last = lineEnding.charCodeAt(lineEnding.length - 1);
  let lines = 0;
  for (let start = 0, end = record.indexOf(last); end >= 0; start = end + 1, end = record.indexOf(last, start)) {
    if (end + 1 - lineEnding.length - start > Limit.lineSize) throw pastLimit(Limit.lineSize);
    if (++lines > Limit.recordLines) throw pastLimit(Limit.recordLines);
  }
  if (record.length > Limit.recordSize) throw pastLimit(Limit.recordSize);
}

/** The output is UTF-8, whatever the records were read from. */
function declareUtf8(header: Structure, spec: Spec): void {
  const char = header.first("CHAR") ?? (needsChar(spec) ? header.add("CHAR") : undefined);
  if (!char || char.payload === "UTF-8") return;
  char.payload = "UTF-8";
  char.first("VERS")?.remove();
}

/** Writes records as a file in UTF-8, with the escapes and continuations of their version. */
export async function write(records: Records, options: WriteOptions = {}): Promise<WriteResult> {
  const { as, lineEnding = "\n", signal } = options;
  if (
    typeof records !== "object" ||
    records === null ||
    !(Symbol.iterator in records || Symbol.asyncIterator in records)
  )
    throw errorOf("invalid-argument", "the records must be an array, or another iterable");
  if (!["\n", "\r\n", "\r"].includes(lineEnding))
    throw errorOf("invalid-argument", "the line ending must be LF, CR LF or CR");
  const pieces: Uint8Array[] = [];
  const output: Write = options.output ?? ((data) => void pieces.push(toUtf8(data)));
  let file: { version: string; spec: Spec; writer: Writer } | undefined;
  let [count, held] = [0, 0];
  for await (const given of untilAborted(records, signal)) {
    const record = structureOf(given, ++count);
    if (!file) {
      if (as === undefined && record.tag !== "HEAD")
        throw errorOf("invalid-argument", "the first record must be HEAD, unless the option as names the version");
      const version =
        as === undefined
          ? detectVersion(record.first("GEDC")?.text("VERS") ?? "", record.text("CHAR"))
          : namedVersion(as);
      const spec = loadSpec(version.table);
      file = { version: version.name, spec, writer: new Writer(spec.syntax, lineEnding, () => {}) };
      if (spec.features.mark) await output(toUtf8("\ufeff"));
    }
    if (record.tag === "HEAD") declareUtf8(record, file.spec);
    file.writer.write(record);
    // A record of fewer bytes than this is within every limit.
    if (file.writer.size - held > Limit.recordLines) checkLimits(file.writer.peek(held), lineEnding);
    held = file.writer.size;
    if (held < CHUNK_SIZE) continue;
    held = 0;
    await unlessAborted(output(file.writer.take()), signal);
    // Records that are at hand come without a pause, in which a timer could abort.
    if (signal) await new Promise((resolve) => setTimeout(resolve));
  }
  if (!file) throw errorOf("invalid-argument", "there are no records to write");
  if (held > 0) await output(file.writer.take());
  return { version: file.version, ...(!options.output && { bytes: concat(pieces) }) };
}
