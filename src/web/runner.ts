import { byId } from "./elements.js";
import type { Done, Reply, Request } from "./messages.js";

let address: Promise<string> | undefined;
/** The worker of the last request, if that ended well. Starting another would take longer than most requests. */
let idle: Worker | undefined;
let stop: (() => void) | undefined;

/** The page holds the worker's code gzipped, which halves it. */
async function unpackWorker(): Promise<string> {
  const packed = Uint8Array.from(atob(byId("worker").textContent ?? ""), (character) => character.charCodeAt(0));
  const code = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).blob();
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

export function cancel(): void {
  stop?.();
}

/** Runs one request in a worker, in place of any other. Gives undefined if it is cancelled. */
export async function run(request: Request, onProgress: (share: number) => void): Promise<Done | undefined> {
  address ??= unpackWorker();
  const code = await address;
  cancel();
  const worker = idle ?? new Worker(code);
  idle = undefined;
  let done: Done | undefined;
  try {
    done = await new Promise<Done | undefined>((resolve, reject) => {
      stop = () => resolve(undefined);
      worker.onerror = () => reject(new Error("the browser stopped the work, perhaps for want of memory"));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ("progress" in data) onProgress(data.progress);
        else if ("failure" in data) reject(new Error(data.failure));
        else resolve(data);
      };
      worker.postMessage(request);
    });
    return done;
  } finally {
    if (done) idle = worker;
    else worker.terminate();
  }
}
