import { createRequire } from "node:module";

// This file lies as deep as those in dist/, so the same relative paths hold before and after the build.

/** Loads a table or a library at the moment it is needed, which keeps start-up short. */
export const load: <T>(id: string) => T = createRequire(import.meta.url);

export function ownVersion(): string {
  return load<{ version: string }>("../package.json").version;
}

export function loadTable<T>(name: string): T {
  return load(`../specs/${name}.json`);
}
