// Where git cannot merge two edits, it writes both versions into the file, between markers. "<<<<<<< label" opens the
// conflict, "=======" parts the versions, and ">>>>>>> label" closes it. "||||||| label" may bring in the old lines too.
// A repository can ask for markers of more than seven signs.

const OPENING = /^<{7,} \S(?!.*[<>]{3})/;
const PARTING = /^(\|{7,}( |$)|={7,}\s*$)/;
const CLOSING = /^>{7,}( |$)/;
/** Its label is a branch, or a commit and its subject. */
const LEFT_OVER = /^>{7} (\w[\w./-]*|[\da-f]{7,} \(.*\))\s*$/;

export const RESOLVE_CONFLICT =
  "keep the right lines, and delete the others and the markers <<<<<<<, ======= and >>>>>>>";

export type Marker = "conflict-opening" | "conflict-parting" | "conflict-closing";

/**
 * Tells git's markers from the lines of a note that lost their CONT. People rule off their notes with the same signs, and
 * quote emails with them, so outside a conflict only a line with a label counts.
 */
export class ConflictMarkers {
  private isOpen = false;

  /** `line` has no level and tag. `followsText` says that the line before it has none either. */
  read(line: string, followsText: boolean): Marker | undefined {
    if (OPENING.test(line)) {
      this.isOpen = true;
      return "conflict-opening";
    }
    if (this.isOpen ? CLOSING.test(line) : !followsText && LEFT_OVER.test(line)) {
      this.isOpen = false;
      return "conflict-closing";
    }
    return this.isOpen && PARTING.test(line) ? "conflict-parting" : undefined;
  }
}
