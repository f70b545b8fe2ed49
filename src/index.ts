export * from "./api/exports.js";
export { type ConvertOptions, convert } from "./node/convert.js";
export { diff } from "./node/diff.js";
export { type ExtractOptions, extract } from "./node/extract.js";
export type { Input } from "./node/input.js";
export { lint, read, validate, type WriteOptions, write } from "./node/library.js";
export { type RedactOptions, redact } from "./node/redact.js";
