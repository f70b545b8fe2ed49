// Runs the built command again and again in one thread, since starting it takes far longer than most tests do.
const { workerData } = require("node:worker_threads");
const { run } = require("../dist/cli.cjs");

const { port, isDone } = workerData;

/** Takes what is written to a standard stream from now on. */
function capture(name) {
  const chunks = [];
  process[name].write = (chunk, done) => {
    chunks.push(Buffer.from(chunk));
    if (done) queueMicrotask(done);
    return true;
  };
  return () => String(Buffer.concat(chunks));
}

port.on("message", async ({ words, env }) => {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(env)) if (value !== undefined) process.env[name] = value;
  const [stdout, stderr] = ["stdout", "stderr"].map(capture);
  const status = await run(words);
  await new Promise(setImmediate);
  port.postMessage({ status, stdout: stdout(), stderr: stderr() });
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});
