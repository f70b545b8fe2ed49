import { readFileSync } from "node:fs";
import type { PageAssets } from "../report/pages/page-data.js";
import { attempt } from "./failure.js";

/** A file that the build makes from src/web, and puts beside the command. */
export function builtFile(name: string): string {
  return attempt(`cannot read the built ${name}`, () => readFileSync(new URL(name, import.meta.url), "utf8"));
}

export function pageAssets(): PageAssets {
  return { script: builtFile("report.js"), style: builtFile("report.css") };
}
