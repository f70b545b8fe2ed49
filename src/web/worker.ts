// The offline page's worker, which does all the reading.
import { GedcomError, messageFor, messageOf } from "../io/failure.js";
import { PAGE_CONTROLS } from "./controls.js";
import type { Reply, Request } from "./messages.js";
import { perform } from "./tasks/perform.js";

const reply = (message: Reply): void => postMessage(message);

function describe(error: unknown): string {
  if (!(error instanceof GedcomError)) return `internal error, please report it: ${messageOf(error)}`;
  // The page names a person by identifier wherever that is theirs alone.
  if (error.code === "ambiguous-person" || error.code === "unknown-person")
    return `this person has neither a name nor an identifier of their own. Choose a relative; or, if they share an identifier, press ${PAGE_CONTROLS.convert} and take the branch from that copy`;
  return messageFor(error, PAGE_CONTROLS);
}

self.onmessage = async ({ data }: MessageEvent<Request>) => {
  let shown = 0;
  const onProgress = (progress: number): void => {
    if (progress - shown < 0.01) return;
    shown = progress;
    reply({ progress });
  };
  try {
    reply(await perform(data, onProgress));
  } catch (error) {
    reply({ failure: describe(error) });
  }
};
