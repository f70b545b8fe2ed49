import { Ascii } from "../encoding/ascii.js";
import { unitOf } from "../encoding/strings.js";
import { concat, toUtf8, writeUtf8 } from "../io/bytes.js";

// Up to this length, a loop beats a call into the runtime.
const LONGEST_LOOPED = 40;
/** Enough for a level, two spaces and a terminator. */
const FRAME = 16;

/** Puts a text at an offset as UTF-8, and gives the offset after it. */
function put(bytes: Uint8Array, offset: number, text: string, length: number): number {
  let at = 0;
  for (const end = length > LONGEST_LOOPED ? 0 : length; at < end; at++) {
    const unit = unitOf(text, at);
    if (unit > 127) break;
    bytes[offset + at] = unit;
  }
  return offset + (at === length ? length : writeUtf8(text, bytes, offset));
}

/** Lines as UTF-8 bytes. Copying each short piece at once costs far less than joining strings and encoding the result. */
export class LineBuffer {
  private readonly firstOfTerminator: number;
  /** 0 if it has only one character. */
  private readonly secondOfTerminator: number;
  private bytes: Uint8Array = new Uint8Array(256 * 1024);
  size = 0;

  constructor(terminator: string) {
    this.firstOfTerminator = terminator.charCodeAt(0);
    this.secondOfTerminator = terminator.codePointAt(1) ?? 0;
  }

  peek(offset: number): Uint8Array {
    return this.bytes.subarray(offset, this.size);
  }

  /** The bytes added since the last call. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.size);
    this.size = 0;
    return taken;
  }

  /** `head` is the tag, with any identifier before it. */
  add(level: number, head: string, value: string): void {
    const headLength = head.length;
    const { length } = value;
    if (this.size + 3 * (headLength + length) + FRAME > this.bytes.length) this.makeRoom(head, value);
    const { bytes } = this;
    let { size } = this;
    if (level > 9) size += writeUtf8(String(level), bytes, size);
    else bytes[size++] = Ascii.zero + level;
    bytes[size++] = Ascii.space;
    size = put(bytes, size, head, headLength);
    if (length > 0) {
      bytes[size++] = Ascii.space;
      size = put(bytes, size, value, length);
    }
    bytes[size++] = this.firstOfTerminator;
    if (this.secondOfTerminator > 0) bytes[size++] = this.secondOfTerminator;
    this.size = size;
  }

  private makeRoom(head: string, value: string): void {
    const needed = this.size + toUtf8(head).length + toUtf8(value).length + FRAME;
    if (needed > this.bytes.length) this.bytes = concat([this.bytes.subarray(0, this.size)], this.size + needed);
  }
}
