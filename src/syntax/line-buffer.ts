import { Ascii } from "../encoding/ascii.js";
import { unitOf } from "../encoding/strings.js";

// Up to this length, a loop beats a call into Buffer.
const LONGEST_LOOPED = 40;
/** Enough for a level, two spaces and a terminator. */
const FRAME = 16;

/** Puts a text at an offset as UTF-8, and gives the offset after it. */
function put(bytes: Buffer, offset: number, text: string, length: number): number {
  let at = 0;
  for (const end = length > LONGEST_LOOPED ? 0 : length; at < end; at++) {
    const unit = unitOf(text, at);
    if (unit > 127) break;
    bytes[offset + at] = unit;
  }
  return offset + (at === length ? length : bytes.write(text, offset));
}

/** Lines as UTF-8 bytes. Copying each short piece at once costs far less than joining strings and encoding the result. */
export class LineBuffer {
  private readonly firstOfTerminator: number;
  /** 0 if it has only one character. */
  private readonly secondOfTerminator: number;
  private bytes = Buffer.allocUnsafe(256 * 1024);
  private size = 0;

  constructor(terminator: string) {
    this.firstOfTerminator = terminator.charCodeAt(0);
    this.secondOfTerminator = terminator.codePointAt(1) ?? 0;
  }

  /** The bytes added since the last call. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.size));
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
    if (level > 9) size += bytes.write(String(level), size);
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
    const needed = this.size + Buffer.byteLength(head) + Buffer.byteLength(value) + FRAME;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes.subarray(0, this.size)], this.size + needed);
  }
}
