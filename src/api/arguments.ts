import { errorOf } from "../io/failure.js";
import { closest, nearest } from "../values/suggest.js";
import {
  CONVERT_OPTIONS,
  DISK_OPTIONS,
  EXTRACT_OPTIONS,
  type Option,
  pickOptions,
  READ_OPTIONS,
  REDACT_OPTIONS,
} from "./options.js";

// The library is called from plain JavaScript too, where nothing checks types or names.

type Check = { wanted: Option["wanted"]; fits(value: unknown): boolean };

const isFunction = (value: unknown): boolean => typeof value === "function";
const FUNCTION: Check = { wanted: "a function", fits: isFunction };
const TEXT: Check = { wanted: "a string", fits: (value) => typeof value === "string" };
/** For an option that its job checks, with a closer message. */
const ANY: Check = { wanted: "", fits: () => true };

const SIGNAL = {
  signal: { wanted: "an AbortSignal", fits: (value: unknown) => isFunction(Object(value).throwIfAborted) },
};
const OUTPUT = {
  output: {
    wanted: "a path or a function",
    fits: (value: unknown) => (TEXT.fits(value) && value !== "") || isFunction(value),
  },
};
const READING = { ...READ_OPTIONS, ...SIGNAL, onProgress: FUNCTION };
const CHECKING = { ...READING, filter: FUNCTION, excerpts: FUNCTION, onFindings: FUNCTION };
const COPYING = { ...READING, ...OUTPUT, ...DISK_OPTIONS };

const JOBS = {
  read: READING,
  diff: READING,
  validate: CHECKING,
  lint: { ...CHECKING, config: ANY, path: TEXT },
  write: { ...SIGNAL, ...OUTPUT, as: TEXT, lineEnding: ANY, force: DISK_OPTIONS.force },
  convert: {
    ...COPYING,
    ...CONVERT_OPTIONS,
    onChanges: { wanted: "a function or false", fits: (value: unknown) => value === false || isFunction(value) },
  },
  redact: {
    ...COPYING,
    ...REDACT_OPTIONS,
    onRemoval: FUNCTION,
    review: { wanted: "true or false", fits: DISK_OPTIONS.force.fits },
  },
  extract: { ...COPYING, ...EXTRACT_OPTIONS },
} satisfies Record<string, Record<string, Check>>;

export type JobName = keyof typeof JOBS;

const CHECKS: [name: string, check: Check][] = Object.entries(Object.assign({}, ...Object.values(JOBS)));

/** Gives the options that a job has, and no others. It refuses a value of the wrong type, and warns of an unknown name. */
export function acceptOptions<Given extends object>(
  job: JobName,
  given: Given,
  warn: (message: string) => void,
): Given {
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw errorOf("invalid-argument", "the options must be an object");
  for (const [name, { wanted, fits }] of CHECKS) {
    const value: unknown = Reflect.get(given, name);
    if (value !== undefined && !fits(value))
      throw errorOf("invalid-argument", ({ option }) => `${option(name)} must be ${wanted}`);
  }
  const known = Object.keys(JOBS[job]);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || known.includes(name)) continue;
    const near =
      known.find((each) => each.length > 2 && name.startsWith(each)) ??
      nearest(name, known, name.length > 3 ? Math.max(2, name.length / 3) : 1);
    const message = `${job} has no option ${name}; did you mean ${near ?? closest(name, known)}?`;
    // A slip there would publish someone.
    if (near && job === "redact") throw errorOf("invalid-argument", message);
    warn(message);
  }
  return pickOptions(JOBS[job], given) as Given;
}
