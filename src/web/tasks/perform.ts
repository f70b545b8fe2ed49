import { listPeople } from "../../api/people.js";
import type { ReadOptions } from "../../grammar/dataset.js";
import { blobSource, changedMeanwhile } from "../../io/source.js";
import type { Done, Outcome, Request, Task } from "../messages.js";
import { check } from "./check.js";
import { checksumOf } from "./checksum.js";
import { compare } from "./compare.js";
import { copy } from "./copy.js";

/** About how often each task reads its file. */
const PASSES: Record<Task["kind"], number> = { check: 2, people: 1, convert: 2, redact: 3, extract: 3, diff: 4 };

async function outcomeOf(task: Task, file: File, options: ReadOptions): Promise<Outcome> {
  if (task.kind === "check") return check(file, options);
  if (task.kind === "people") return { people: await listPeople(blobSource(file), options) };
  if (task.kind === "diff") return compare(file, task.other, options, task.reading);
  return copy(task, file, options);
}

export async function perform(request: Request, onProgress: (share: number) => void): Promise<Done> {
  const { task, file, reading } = request;
  let [pass, last] = [0, 0];
  const options: ReadOptions = {
    ...reading,
    onProgress(share) {
      if (share < last) pass++;
      last = share;
      onProgress((pass + share) / PASSES[task.kind]);
    },
  };
  // Firefox reads a changed file without complaint, as far as its old length. That would pass for a file cut short.
  const checksum = await checksumOf(blobSource(file));
  if (checksum !== (request.checksum ?? checksum)) throw changedMeanwhile();
  const outcome = await outcomeOf(task, file, options);
  if (checksum !== (await checksumOf(blobSource(file)))) throw changedMeanwhile();
  return { outcome, checksum };
}
