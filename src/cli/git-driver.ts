/** What git asks of its diff driver. */
export interface GitCall {
  /** The file's path in the repository, or both of a renamed one. */
  title: string;
  /** Where the old and the new content are. An unmerged path has none. */
  files?: [string, string];
}

/** A side that does not exist has a dot for each. */
const isHashAndMode = (hash = "", mode = ""): boolean => /^([0-9a-f]+ [0-7]{6}|\. \.)$/.test(`${hash} ${mode}`);

/**
 * git passes a path, then a file, a hash and a mode for each side; and for a renamed file, its new path and a message.
 * For an unmerged path it passes that alone, and only its variables tell this from someone who forgot the second file.
 */
export function gitCallOf(words: string[]): GitCall | undefined {
  const [path = "", old = "", oldHash, oldMode, current = "", newHash, newMode, newPath] = words;
  if (words.length === 1) return process.env.GIT_DIFF_PATH_TOTAL ? { title: path } : undefined;
  if (words.length > 9 || !isHashAndMode(oldHash, oldMode) || !isHashAndMode(newHash, newMode)) return undefined;
  return { title: newPath === undefined ? path : `${path} → ${newPath}`, files: [old, current] };
}
