// What the libraries for Node and for browsers both export, beside their jobs.
export type { Effect, Finding, Severity } from "../check/finding.js";
export type { Change } from "../convert/log/changes.js";
export type { DiffResult } from "../diff/compare.js";
export type { ReadOptions } from "../grammar/dataset.js";
export { GedcomError } from "../io/failure.js";
export type { CheckOptions, FileReport } from "./check.js";
export type { Config } from "./config.js";
export type { ConversionResult } from "./convert.js";
export type { ExtractionResult } from "./extract.js";
export type { LintOptions } from "./lint.js";
export type { GedcomStructure } from "./read.js";
export type { RedactionResult } from "./redact.js";
export { type RuleInfo, rules } from "./rules.js";
export type { WritableStructure, WriteResult } from "./write.js";
