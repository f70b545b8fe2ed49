import type { Spec, StructureType } from "../../grammar/spec.js";
import type { Controls } from "../../io/controls.js";
import type { Structure } from "../../syntax/structure.js";
import { tagName } from "../../syntax/tag-names.js";

export const keptBy = ({ convert }: Controls): string => `${convert} keeps its content`;

export const named = (tag: string): string => (tagName(tag).toUpperCase() === tag ? tag : `${tag} (${tagName(tag)})`);

/** Help for a tag of earlier versions, if the one that took its place can stand under the same parent. */
export function helpForRenamed(
  tag: string,
  parent: StructureType,
  { features, version }: Spec,
  controls: Controls,
): string | undefined {
  const successor = features.renamed?.[tag];
  return successor && parent.slots.has(successor)
    ? `here ${version} has ${named(successor)} in place of ${tag}; ${controls.convert} rewrites it`
    : undefined;
}

/** Thousands of lines repeat one fault, and its help is the same for all. */
export function helpByPath(find: (structure: Structure, parent: StructureType) => string): typeof find {
  const known = new Map<string, string>();
  return (structure, parent) => {
    const key = `${parent.id} ${structure.tag}`;
    const help = known.get(key) ?? find(structure, parent);
    if (known.size < 1000) known.set(key, help);
    return help;
  };
}
