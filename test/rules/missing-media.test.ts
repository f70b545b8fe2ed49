import { expect, test, vi } from "vitest";
import { lint } from "../../src/api/lint.js";
import { memorySource } from "../../src/io/source.js";
import { file } from "../helpers.js";

/** The paths that the rule asks about. No disk is behind the source. */
async function lookedUp(path, version) {
  const hasNeighbour = vi.fn(() => true);
  const source = { ...memorySource(file(`0 @O1@ OBJE | 1 FILE ${path}`, version)), hasNeighbour };
  await lint(source, { config: { rules: { "missing-media": "error" } } });
  return hasNeighbour.mock.calls.flat();
}

const ELSEWHERE = [
  "\\\\nas.invalid\\photos\\mill.jpg",
  "//nas.invalid/photos/mill.jpg",
  "/\\nas.invalid\\photos\\mill.jpg",
  "\\\\?\\UNC\\nas.invalid\\photos\\mill.jpg",
  "file://nas.invalid/photos/mill.jpg",
  "file:////nas.invalid/photos/mill.jpg",
  "file://localhost//nas.invalid/photos/mill.jpg",
  "file:\\\\nas.invalid\\photos\\mill.jpg",
  "file:///%5Cnas.invalid/photos/mill.jpg",
];

test.each(["7.0", "5.5.1"])("in %s, a file on another machine is not looked for", async (version) => {
  expect(await lookedUp("photos/mill.jpg", version)).toEqual(["photos/mill.jpg"]);
  for (const path of ELSEWHERE) expect(await lookedUp(path, version), path).toEqual([]);
});

test("nor is one whose backslashes are escaped", async () => {
  expect(await lookedUp("%5C%5Cnas.invalid%5Cmill.jpg", "7.0")).toEqual([]);
});
