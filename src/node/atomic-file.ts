import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { errorOf } from "../io/failure.js";
import type { Write } from "../io/write.js";
import { descriptorOf, writeToDescriptor } from "./descriptor.js";
import { attempt, failure, succeeds } from "./failure.js";
import { renameOver } from "./rename.js";
import { removeTemporary, temporaryPath } from "./temporary.js";
import { isSameSave, SavedMeanwhile, statOf } from "./unchanged.js";

type Produce<T> = (write: Write) => Promise<T>;

async function withFile<T>(
  path: string,
  flags: string,
  doing: string,
  use: (write: Write, file: number) => Promise<T>,
): Promise<T> {
  const file = attempt(doing, () => openSync(path, flags));
  try {
    return await use((data) => attempt(doing, () => writeFileSync(file, data)), file);
  } finally {
    closeSync(file);
  }
}

/** Gives whether the file now has the old one's owner and group. */
function takeOwner(file: number, old: BigIntStats): boolean {
  const [own, uid, gid] = [fstatSync(file), Number(old.uid), Number(old.gid)];
  return (own.uid === uid && own.gid === gid) || succeeds(() => fchownSync(file, uid, gid));
}

/** A whole temporary file, and the file that it is to replace. */
interface Draft {
  temporary: string;
  path: string;
  target: string;
  old: BigIntStats | undefined;
}

/** The drafts that wait for the end of `together`. */
let waiting: Draft[] | undefined;

async function putInPlace(drafts: Draft[]): Promise<void> {
  for (const { path, old } of drafts) {
    if (
      old &&
      !isSameSave(
        old,
        attempt(`cannot write ${path}`, () => statOf(path)),
      )
    )
      throw new SavedMeanwhile(path);
  }
  for (const { temporary, target, path } of drafts) await renameOver(temporary, target, `cannot write ${path}`);
}

/** No file that `work` writes takes its place until all are whole. The last to be finished, a report, goes first. */
export async function together<T>(work: () => Promise<T>): Promise<T> {
  const drafts: Draft[] = [];
  waiting = drafts;
  try {
    const result = await work();
    await putInPlace(drafts.reverse());
    return result;
  } finally {
    waiting = undefined;
    for (const { temporary } of drafts) removeTemporary(temporary);
  }
}

async function replace<T>(path: string, old: Draft["old"], needsOwner: boolean, produce: Produce<T>): Promise<T> {
  const doing = `cannot write ${path}`;
  const target = old ? attempt(doing, () => realpathSync(path)) : path;
  const draft = { temporary: temporaryPath(dirname(target)), path, target, old };
  try {
    const result = await withFile(draft.temporary, "wx", doing, async (write, file) => {
      if (!old) return produce(write);
      if (!takeOwner(file, old) && needsOwner)
        throw errorOf("cannot-write", "it is left alone, since a new copy cannot keep its owner and group");
      attempt(doing, () => fchmodSync(file, Number(old.mode)));
      const produced = await produce(write);
      attempt(doing, () => fsyncSync(file));
      return produced;
    });
    if (waiting) waiting.push(draft);
    else await putInPlace([draft]);
    return result;
  } finally {
    if (waiting?.at(-1) !== draft) removeTemporary(draft.temporary);
  }
}

/**
 * Has `produce` write to a temporary file that is renamed to `path` when whole.
 * A file that is replaced keeps its mode, and its owner if that is allowed. A link keeps pointing at it.
 */
export async function writeAtomically<T>(path: string, produce: (write: Write) => Promise<T>): Promise<T> {
  const doing = `cannot write ${path}`;
  const descriptor = descriptorOf(path);
  if (descriptor !== undefined)
    return produce((data) =>
      writeToDescriptor(descriptor, data).catch((error) => Promise.reject(failure(doing, error))),
    );
  const old = attempt(doing, () => statOf(path));
  if (old?.isDirectory()) throw errorOf("cannot-write", `${doing}: it is a folder`);
  // A device or a pipe must be written to, never replaced.
  if (old && !old.isFile()) return withFile(path, "w", doing, (write) => produce(write));
  return replace(path, old, false, produce);
}

/** Changes a file's content and nothing else about it, or says why that cannot be done. */
export async function rewrite<T>(path: string, produce: Produce<T>): Promise<T> {
  const old = attempt(`cannot write ${path}`, () => statSync(path, { bigint: true }));
  // A rename asks only for the right to the folder, and root has every right.
  if ((Number(old.mode) & 0o222) === 0 || !succeeds(() => accessSync(path, constants.W_OK)))
    throw errorOf("cannot-write", "it is left alone, since it is read-only");
  if (old.nlink > 1) throw errorOf("cannot-write", "it is left alone, since a new copy cannot keep its hard links");
  return replace(path, old, true, produce);
}
