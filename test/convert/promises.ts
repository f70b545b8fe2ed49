import { convert, redact } from "../../src/index.js";

// What must hold of every file. The tests of the corpus and the fuzzer both ask it.

const textOf = (bytes: Uint8Array | undefined): string => Buffer.from(bytes ?? []).toString();
const linesOf = (text: string): string[] => text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/);

/** The records after the header, with identifiers numbered in the order in which they first come. */
function withoutIdentifiers(text: string): string[] {
  const names = new Map<string, number>();
  const number = (xref: string): string => `@${names.get(xref) ?? names.set(xref, names.size).get(xref)}@`;
  const records = linesOf(text)
    .join("\n")
    .split(/\n(?=0 )/)
    .slice(1);
  // A submitter that had to be made follows the header or the last record.
  return linesOf(
    records
      .filter((record) => !/^0 \S+ SUBM\n1 NAME Unknown$/.test(record))
      .join("\n")
      .replace(/(?<=^0 )@\w+@|(?<=^\d+ \w+ )@\w+@$/gm, number),
  );
}

/** The first place at which the portable copies of a file and of its 7.0 conversion differ. */
export async function routesDiffer(
  input: string | Uint8Array,
  to: "5.5.1" | "7.0" = "5.5.1",
): Promise<string | undefined> {
  const { bytes: seven = new Uint8Array() } = await convert(input, { to: "7.0", onChanges: false });
  const copyOf = async (from: string | Uint8Array): Promise<string[]> =>
    withoutIdentifiers(textOf((await convert(from, { to, portable: true, onChanges: false })).bytes));
  const [direct, around] = [await copyOf(input), await copyOf(seven)];
  const at = [...direct, "end"].findIndex((line, place) => line !== (around[place] ?? "end"));
  const near = (lines: string[]): string => lines.slice(Math.max(0, at - 2), at + 3).join(" | ");
  return at < 0 ? undefined : `direct: ${near(direct)}\naround: ${near(around)}`;
}

/** The people whom `redact` hides in a file, and shows in a conversion of it. */
export async function exposedBy(input: string | Uint8Array, options: Parameters<typeof convert>[1]): Promise<string[]> {
  // Of the records that share an identifier, a conversion renames all but the first, in capitals, as @I1_2@ and so on.
  const stemOf = (xref = ""): string => xref.toUpperCase().replace(/_\d+@$/, "@");
  const hiddenIn = async (file: string | Uint8Array): Promise<string[]> => {
    const hidden: string[] = [];
    await redact(file, {
      output: () => {},
      onRemoval: ({ action, record }) => action === "hidden" && hidden.push(stemOf(record)),
    });
    return hidden;
  };
  const countsOf = (xrefs: string[]): Map<string, number> =>
    xrefs.reduce((counts, xref) => counts.set(xref, (counts.get(xref) ?? 0) + 1), new Map());
  const { bytes = new Uint8Array() } = await convert(input, { ...options, onChanges: false });
  const people = countsOf([...textOf(bytes).matchAll(/^0 (@[^@]+@) INDI/gm)].map(([, xref]) => stemOf(xref)));
  const [before, after] = [countsOf(await hiddenIn(input)), countsOf(await hiddenIn(bytes))];
  return [...before].flatMap(([xref, count]) =>
    (after.get(xref) ?? 0) < Math.min(count, people.get(xref) ?? 0) ? xref : [],
  );
}

/** What a conversion's report says that is not so, and the lines that changed without its saying so. */
export async function untruthsOf(input: Uint8Array, options: Parameters<typeof convert>[1]): Promise<string[]> {
  const { bytes, changes, groups } = await convert(input, options);
  const counted = await convert(input, { ...options, onChanges: false });
  const tally = (all: typeof groups): string => all.map(({ code, count }) => `${count} ${code}`).join();
  const untruths = tally(groups) === tally(counted.groups) ? [] : ["the counts depend on whether there is a report"];
  const copy = linesOf(textOf(bytes));
  const whole = new Set(copy);
  const isInCopy = (line: string): boolean =>
    whole.has(line) || (line.endsWith("…") && copy.some((each) => each.startsWith(line.slice(0, -1))));
  const told = new Set<number>();
  for (const { line, code, path, before, after } of changes) {
    const lost = path === undefined ? undefined : linesOf(after ?? "…").find((each) => !isInCopy(each));
    if (lost !== undefined) untruths.push(`line ${line}, ${code}: the copy has no "${lost}"`);
    if (after !== undefined && after === before) untruths.push(`line ${line}, ${code}: nothing changed`);
    told.add(line);
  }
  const original = linesOf(textOf((await convert(input, { encoding: "utf-8" })).bytes));
  const hasChar = linesOf(Buffer.from(input).toString("latin1")).length === original.length;
  // A line is told if it, or a line above it in its structure, is.
  const above: number[] = [];
  for (const [at, line] of (hasChar ? original : []).entries()) {
    above.length = Number(/^\s*(\d\d?) /.exec(line)?.[1] ?? above.length);
    above.push(at + 1);
    if (!whole.has(line) && line.trim() !== "" && !above.some((each) => told.has(each)))
      untruths.push(`line ${at + 1} changed unreported: ${line}`);
  }
  return untruths;
}
