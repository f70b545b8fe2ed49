import { concat } from "../../io/bytes.js";
import type { Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import type { RecordIndex } from "../../tree/store/records/record-index.js";

const ALPHABET_5_5 = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

function unpack(digits: number[]): number[] {
  const bytes: number[] = [];
  let [bits, count] = [0, 0];
  for (const digit of digits) {
    bits = ((bits << 6) | digit) & 0xffff;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    bytes.push((bits >> count) & 0xff);
  }
  return bytes;
}

/** Appendix E of 5.5: base 64 in an alphabet of its own, with the last group padded by 0xFF. */
function decode55(lines: string[]): Uint8Array | undefined {
  if (!lines.every((line) => /^[./0-9A-Za-z]+$/.test(line))) return undefined;
  const bytes = concat(
    lines.map((line) => new Uint8Array(unpack(Array.from(line, (digit) => ALPHABET_5_5.indexOf(digit))))),
  );
  const isPadded = (lines.at(-1)?.length ?? 1) % 4 === 0 && bytes.at(-1) === 0xff;
  return isPadded ? bytes.subarray(0, bytes.at(-2) === 0xff ? -2 : -1) : bytes;
}

/** 5.4 uses uuencode, whose lines begin with their length, and may have lost trailing spaces. */
function uudecode(lines: string[]): Uint8Array | undefined {
  const data = lines.filter((line) => !/^(begin \d+ |end\s*$)/.test(line));
  if (!data.every((line) => /^[ -`]+$/.test(line))) return undefined;
  const decodeLine = (line: string): Uint8Array => {
    const [length = 0, ...digits] = Array.from(line.padEnd(85), (digit) => (digit.charCodeAt(0) - 32) & 63);
    return new Uint8Array(unpack(digits).slice(0, length));
  };
  return concat(data.map(decodeLine));
}

/** The embedded media of 5.4 and 5.5, for a conversion that has an archive to put them in. */
export class Blobs {
  private readonly pieces = new Map<number, Uint8Array>();
  private readonly heads = new Map<number, number>();
  private readonly whole = new Map<number, Uint8Array>();

  collect(root: Structure, record: number, isUuencoded: boolean): void {
    const text = root.tag === "OBJE" ? root.first("BLOB")?.payload : undefined;
    const lines = text?.split("\n").filter((line) => line.trim() !== "");
    if (!lines?.length) return;
    const bytes =
      isUuencoded || lines[0]?.startsWith("begin ") ? uudecode(lines) : decode55(lines.map((line) => line.trim()));
    if (bytes?.length) this.pieces.set(record, bytes);
  }

  /** Joins each chain of records into the file of its first. */
  complete(index: RecordIndex): void {
    const next = new Map<number, number>();
    for (const record of this.pieces.keys()) {
      for (let link = index.firstLink(record); link < index.endLink(record); link++) {
        if (index.kind(link).path === "OBJE.OBJE" && this.pieces.has(index.to(link))) next.set(record, index.to(link));
      }
    }
    const continued = new Set(next.values());
    const records = [...this.pieces.keys()];
    for (const head of [...records.filter((record) => !continued.has(record)), ...records]) {
      const chain: Uint8Array[] = [];
      for (let record = head; record !== NONE && !this.heads.has(record); record = next.get(record) ?? NONE) {
        this.heads.set(record, head);
        chain.push(this.pieces.get(record) as Uint8Array);
      }
      if (chain.length > 0) this.whole.set(head, concat(chain));
    }
  }

  has(record: number): boolean {
    return this.pieces.has(record);
  }

  /** The whole file that a record's BLOB is part of. */
  file(record: number): Uint8Array | undefined {
    return this.whole.get(this.heads.get(record) ?? NONE);
  }
}
