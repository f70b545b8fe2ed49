import { tagSet } from "../../dialects/tag-set.js";
import type { Spec } from "../../grammar/spec.js";
import { Flag, type Structure } from "../../syntax/structure.js";
import { NONE } from "../../tree/store/none.js";
import type { ConversionChoices } from "../conversion.js";
import { Conversion } from "../conversion.js";
import { Stage } from "../stage.js";
import { liveChildren } from "../structures.js";

/** The lines of a header that speak of the file itself. Only the last stage knows what they must say. */
const ABOUT_FILE = tagSet("GEDC CHAR FILE");

/** Any other standard line under them belongs to the header, and is read with the rest of it. */
function liftStrays(line: Structure, header: Structure): void {
  for (const child of liveChildren(line)) {
    if (child.tag === "VERS" || child.tag === "FORM") liftStrays(child, header);
    else if (!child.isExtension) child.moveTo(header);
  }
}

/** Makes a converted record just what it would be if it were written as 7.0 and read again. */
function asIfReread(structure: Structure): void {
  structure.flags &= structure.isPointer ? Flag.converted : 0;
  structure.cuts = undefined;
  const { children } = structure;
  let isWhole = true;
  for (let at = 0; at < children.length; at++) {
    const child = children[at] as Structure;
    if (child.has(Flag.removed)) isWhole = false;
    else asIfReread(child);
  }
  if (!isWhole) structure.children = liveChildren(structure);
}

/** A portable copy is the file's ordinary conversion to 7.0, its reading, written again for the target. */
export class PortableStage extends Stage {
  private writing: Stage | undefined = undefined;
  private setAside: Structure[] = [];
  private readonly target: Spec;
  private readonly choices: ConversionChoices;
  private readonly write: (root: Structure) => void;

  constructor(reading: Conversion, target: Spec, choices: ConversionChoices, write: (root: Structure) => void) {
    super(reading, (root, isMade) => this.writeForTarget(root, isMade));
    this.target = target;
    this.choices = choices;
    this.write = write;
  }

  override convert(root: Structure): void {
    if (!this.writing && root.tag === "HEAD") {
      this.setAside = root.children.filter(({ tag }) => ABOUT_FILE.has(tag));
      for (const line of this.setAside) {
        liftStrays(line, root);
        line.remove();
      }
      root.add("GEDC").add("VERS", this.conversion.spec.version);
    }
    super.convert(root);
  }

  /** The header comes first, and its schema says what the reading's extensions mean. */
  private begin(header: Structure): Stage {
    const { source, spec, schema, plan, log } = this.conversion;
    header.first("GEDC")?.remove();
    for (const line of this.setAside) line.flags &= ~Flag.removed;
    const reading = { spec, schema, program: source.program, language: source.language };
    const shared = { ...this.choices, plan, log };
    return new Stage(new Conversion(reading, "reading", this.target, shared), this.write);
  }

  private writeForTarget(root: Structure, isMade: boolean): void {
    this.writing ??= this.begin(root);
    const { conversion } = this.writing;
    conversion.record = isMade ? NONE : this.conversion.record;
    // 7.0 bans every character that another version does.
    conversion.isPlain = root.tag !== "HEAD";
    asIfReread(root);
    conversion.log.isUndoing = true;
    this.writing.convert(root);
    conversion.log.isUndoing = false;
  }
}
