import { unitOf } from "../encoding/ascii.js";

const LONGEST_LOOPED = 32;

/** Text as UTF-8 bytes. Copying each short piece at once costs far less than joining strings and encoding the result. */
export class ByteBuffer {
  private bytes = Buffer.allocUnsafe(256 * 1024);
  private size = 0;

  /** The bytes added since the last call. */
  take(): Buffer {
    const taken = Buffer.from(this.bytes.subarray(0, this.size));
    this.size = 0;
    return taken;
  }

  add(text: string): void {
    const { length } = text;
    if (this.size + 3 * length >= this.bytes.length) this.makeRoom(text);
    const { bytes, size } = this;
    let at = 0;
    for (const end = length > LONGEST_LOOPED ? 0 : length; at < end; at++) {
      const unit = unitOf(text, at);
      if (unit > 127) break;
      bytes[size + at] = unit;
    }
    this.size = size + (at === length ? length : bytes.write(text, size));
  }

  addByte(byte: number): void {
    if (this.size === this.bytes.length) this.makeRoom("");
    this.bytes[this.size++] = byte;
  }

  private makeRoom(text: string): void {
    const size = this.size + Buffer.byteLength(text) + 1;
    if (size > this.bytes.length) this.bytes = Buffer.concat([this.bytes.subarray(0, this.size)], this.size + size);
  }
}
