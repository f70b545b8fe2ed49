import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { describe, expect, onTestFinished } from "vitest";
import yazl from "yazl";
import { convert, lint, validate } from "../src/index.js";

export const ROOT = resolve(import.meta.dirname, "..");
export const BIN = join(ROOT, "bin/gedcom.js");
export const SHARED = resolve(ROOT, "../shared");

/** For tests that need the specifications' tables or the corpus, which lie beside the checkout. */
export const describeShared = describe.skipIf(!existsSync(SHARED));

/** The rows of corpus.tsv. The files are listed from it, so that their tests show as skipped where they are missing. */
export const CORPUS = readFileSync(join(ROOT, "test/corpus.tsv"), "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line) => line.split("\t"));

export function corpus(folder) {
  const paths = CORPUS.map(([path]) => path).filter((path) => dirname(path) === folder);
  return paths.map((path) => [basename(path), join(SHARED, "corpus", path)]);
}

/** In these tests " | " stands for a line break. */
export const lines = (text) => text.replaceAll(" | ", "\n");

/** UTF-8, in which <E9> stands for that byte. */
export function bytesOf(text) {
  return Buffer.concat(text.split(/<([0-9A-F]{2})>/).map((part, at) => Buffer.from(part, at % 2 ? "hex" : "utf8")));
}

export function header(version, char = /^5\.[0-5]$/.test(version) ? "ANSEL" : "UTF-8") {
  if (version.startsWith("7")) return lines(`\ufeff0 HEAD | 1 GEDC | 2 VERS ${version}\n`);
  const start = `${version === "5.5.2" ? "\ufeff" : ""}0 HEAD | 1 SOUR EXAMPLE | 1 DEST ANY | 1 SUBM @U1@`;
  return lines(
    `${start} | 1 GEDC | 2 VERS ${version} | 2 FORM LINEAGE-LINKED | 1 CHAR ${char} | 0 @U1@ SUBM | 1 NAME Example\n`,
  );
}

/** A whole file around some records. Lines that begin at level 1 go in a person, whose own line is line 0. */
export function file(body, version = "7.0", char = undefined) {
  if (body.includes("0 HEAD")) return bytesOf(`${lines(body)}\n`);
  return bytesOf(`${header(version, char)}${body.startsWith("1") ? "0 @I1@ INDI\n" : ""}${lines(body)}\n0 TRLR\n`);
}

/** Each finding as "severity rule line:column-endColumn", with lines counted from the start of `body`. */
export async function findings(body, version = "7.0", check = validate) {
  const above = body.includes("0 HEAD") ? 0 : header(version).split("\n").length - (body.startsWith("1") ? 0 : 1);
  const report = await check(file(body, version));
  return report.findings.map((it) => `${it.severity} ${it.rule} ${it.line - above}:${it.column}-${it.endColumn}`);
}

export async function messages(rule, body, { version = "7.0", config = undefined } = {}) {
  const report = await lint(file(body, version), { config });
  return report.findings.filter((finding) => finding.rule === rule).map(({ message }) => message);
}

export async function errorsOf(input) {
  return (await validate(input)).findings.filter(({ severity }) => severity === "error");
}

/** Converts, and checks that the output is valid and that a second conversion leaves it alone. */
export async function convertSoundly(input, to = "7.0", options = {}) {
  const output = Buffer.from((await convert(input, { to, ...options })).bytes);
  expect(await errorsOf(output)).toEqual([]);
  expect(output.equals((await convert(output, { to })).bytes)).toBe(true);
  return output;
}

/** The converted records, in the form that `file` takes. */
export async function converted(body, from = "5.5.1", to = "7.0") {
  const records = String(await convertSoundly(file(body, from), to))
    .trimEnd()
    .split(/\r?\n(?=0 )/)
    .slice(1, -1);
  const text = records
    .filter((record) => !record.startsWith("0 @U1@ SUBM"))
    .join("\n")
    .replaceAll(/\r?\n/g, " | ");
  return body.startsWith("1") ? text.replace("0 @I1@ INDI | ", "") : text;
}

/** A folder that lasts for one test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "gedcom-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** The environment of a plain shell, whatever runs the tests. Node would read the extra certificates at each start. */
export const ENV = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  GITHUB_ACTIONS: undefined,
  FORCE_COLOR: undefined,
  NO_COLOR: undefined,
};

let thread: { port: MessagePort; isDone: Int32Array } | undefined;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const isDone = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port: port2, isDone }, transferList: [port2], execArgv: [] };
  new Worker(join(ROOT, "test/command-thread.cjs"), options).unref();
  return { port: port1, isDone };
}

function runInThread(words, cwd, env) {
  thread ??= startThread();
  const { port, isDone } = thread;
  const home = process.cwd();
  process.chdir(cwd);
  isDone[0] = 0;
  port.postMessage({ words, env });
  const outcome = Atomics.wait(isDone, 0, 0, 120_000);
  process.chdir(home);
  if (outcome !== "timed-out") return receiveMessageOnPort(port).message;
  thread = undefined;
  throw new Error(`gedcom ${words.join(" ")} did not end`);
}

/** Runs the built command. With standard input or a list of flags for Node, it gets a process of its own. */
export function gedcom(args, { cwd = ROOT, env = {}, input = undefined, node = undefined } = {}) {
  const words = typeof args === "string" ? args.split(" ") : args;
  if (input === undefined && !node) return runInThread(words, cwd, { ...ENV, ...env });
  const options = { cwd, input, env: { ...ENV, ...env }, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...(node ?? []), BIN, ...words], options);
  return { status, stdout, stderr };
}

/** A zip of [name, content] entries. Names that the library would refuse are patched in afterwards. */
export async function zipOf(entries, options = {}) {
  const zip = new yazl.ZipFile();
  const safe = (name) => name.replaceAll("..", "__");
  for (const [name, content] of entries) zip.addBuffer(Buffer.from(content), safe(name), options);
  zip.end(options);
  let bytes = Buffer.concat(await zip.outputStream.toArray()).toString("latin1");
  for (const [name] of entries) bytes = bytes.replaceAll(safe(name), name);
  return Buffer.from(bytes, "latin1");
}
