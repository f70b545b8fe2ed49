import { check } from "../../src/api/check.js";
import { memorySource } from "../../src/io/source.js";
import { file } from "../helpers.js";

/** The findings of one rule, run alone on a few lines. */
export async function runRule(rule, body, version = "7.0") {
  return (await check(memorySource(file(body, version)), [{ rule }], {})).findings;
}

/** Runs hooks, as a rule's `create` gives them, on a few lines. */
export const runChecks = (body, create, version) => runRule({ name: "test", severity: "info", create }, body, version);
