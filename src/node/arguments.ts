import { GedcomError } from "../io/failure.js";

// The library is called from plain JavaScript too, where nothing checks types.

const isText = (value: unknown): boolean => typeof value === "string";
const isFunction = (value: unknown): boolean => typeof value === "function";
const TEXT = ["a string", isText] as const;
const BOOLEAN = ["true or false", (value: unknown) => typeof value === "boolean"] as const;
const FUNCTION = ["a function", isFunction] as const;

const NAMES = ["a list of strings", (value: unknown) => Array.isArray(value) && value.every(isText)] as const;

const OPTIONS: Record<string, readonly [wanted: string, fits: (value: unknown) => boolean]> = {
  as: TEXT,
  inputEncoding: TEXT,
  path: TEXT,
  mediaDir: TEXT,
  onProgress: FUNCTION,
  onFindings: FUNCTION,
  onRemoval: FUNCTION,
  keep: NAMES,
  hide: NAMES,
  ancestors: NAMES,
  descendants: NAMES,
  relatives: NAMES,
  without: NAMES,
  filter: FUNCTION,
  excerpts: FUNCTION,
  onChanges: ["a function or false", (value) => value === false || isFunction(value)],
  output: ["a path or a function", (value) => (isText(value) && value !== "") || isFunction(value)],
  force: BOOLEAN,
  portable: BOOLEAN,
};

/** Refuses options that are no object, or of which one has the wrong type. */
export function checkTypes(options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new GedcomError("the options must be an object");
  for (const [name, [wanted, fits]] of Object.entries(OPTIONS)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && !fits(value)) throw new GedcomError(`the option ${name} must be ${wanted}`);
  }
}
