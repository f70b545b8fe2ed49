import { fstatSync, lstatSync, statSync, writeSync } from "node:fs";
import { toUtf8 } from "../io/bytes.js";
import { errorCode } from "./failure.js";

/**
 * The open descriptor that a path such as /dev/stdout or /dev/fd/3 stands for. Opening such a path anew
 * would empty a log that is being appended to, and fails on a socket.
 */
export function descriptorOf(path: string): number | undefined {
  const numbered = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  if (numbered) return Number(numbered);
  try {
    // A file that is named outright is that file, even if standard output leads there too.
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return undefined;
    const target = statSync(path, { bigint: true });
    return (path.endsWith("stderr") ? [2, 1] : [1, 2]).find((descriptor) => {
      const { dev, ino } = fstatSync(descriptor, { bigint: true });
      return dev === target.dev && ino === target.ino;
    });
  } catch {
    return undefined;
  }
}

/** Writes it all, and waits while a pipe that does not block is full. */
export async function writeToDescriptor(descriptor: number, data: string | Uint8Array): Promise<void> {
  const bytes = toUtf8(data);
  for (let at = 0; at < bytes.length; ) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}
