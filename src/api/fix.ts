import { Engine } from "../check/engine.js";
import type { Fix } from "../check/finding.js";
import { type FixedLine, fixedLines } from "../check/fix.js";
import type { Codec } from "../encoding/codec.js";
import { errorOf } from "../io/failure.js";
import type { Source } from "../io/source.js";
import { Identities } from "../tree/similar/identities.js";
import { contextFor } from "./check.js";
import { activeRules, exceptionsFor, namesPeople, type Settings } from "./config.js";
import type { LintOptions } from "./lint.js";
import { openToRewrite } from "./open.js";

/**
 * Finds a file's fixes, and if there are any hands `use` every line with what becomes of it.
 * Gives the fixes.
 */
export async function withFixes(
  source: Source,
  config: Settings,
  options: LintOptions,
  use: (lines: AsyncIterable<FixedLine[]>, codec: Codec) => Promise<void>,
): Promise<Fix[]> {
  const opened = await openToRewrite(source, options);
  const identities = namesPeople(config) ? await Identities.of(opened.dataset) : undefined;
  const isExcepted = exceptionsFor(config, options.path, (xref) => identities?.lastingIds(xref) ?? []);
  const rules = activeRules(config, options.path).filter(({ rule }) => rule.isFixable);
  const fixes = new Map<number, Fix[]>();
  for await (const results of new Engine(contextFor(opened, config), rules).run()) {
    for (const { finding, fix } of results) {
      if (!fix || isExcepted(finding) || config.effects?.includes(finding.effect) === false) continue;
      const onLine = fixes.get(fix.line) ?? [];
      onLine.push(fix);
      fixes.set(fix.line, onLine);
    }
  }
  if (fixes.size === 0) return [];
  if (opened.archive) throw errorOf("cannot-write", "a GEDZIP cannot be fixed in place: unpack it, or convert it");
  if (opened.isPacked) throw errorOf("cannot-write", "a packed file cannot be fixed in place: unpack it first");
  await use(fixedLines(opened.dataset, fixes), opened.dataset.encoding.codec);
  return [...fixes.values()].flat();
}
