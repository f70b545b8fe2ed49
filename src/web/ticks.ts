// The findings that the reader has dealt with. Only their fingerprints are stored, which hold no names.

const PREFIX = "gedcom-done-";
/** Where the browser allows no storage, ticks last until the page is closed. */
const unstored = new Set<string>();

export function isTicked(key: string | undefined): boolean {
  if (!key) return false;
  try {
    return unstored.has(key) || localStorage.getItem(PREFIX + key) !== null;
  } catch {
    return false;
  }
}

/** Each tick is an item of its own, so that two open reports do not undo each other's. */
export function setTicked(key: string, isDone: boolean): void {
  unstored.delete(key);
  try {
    if (isDone) localStorage.setItem(PREFIX + key, "");
    else localStorage.removeItem(PREFIX + key);
  } catch {
    if (isDone) unstored.add(key);
  }
}
