import { detach } from "../../../encoding/strings.js";
import type { Grammar } from "../../../grammar/payloads.js";
import type { StructureType } from "../../../grammar/spec.js";
import type { Structure } from "../../../syntax/structure.js";
import { byTagNumber } from "../../../syntax/tag-cache.js";
import { isSamePedigree, type Pedigree, pedigreeOf, UNSTATED } from "./pedigree.js";

export type Role = "HUSB" | "WIFE" | "CHIL" | "FAMS" | "FAMC" | "";

/** What many links have in common, and so is kept once for them all. */
export interface LinkKind {
  id: number;
  /** The tags from the record down. */
  path: string;
  /** Undefined in and under an extension, and where the tag has no place. */
  type: StructureType | undefined;
  /** Set for the five pointers that make up families. */
  role: Role;
  column: number;
  pedigree: Pedigree;
}

/** A node in the tree of the tag paths that lead to pointers. */
interface Place extends Pick<LinkKind, "path" | "type" | "role"> {
  id: number;
  /** The places below it: by number for the standard tags, and by name for the others. */
  numbered: (Place | undefined)[] | undefined;
  named: Map<string, Place> | undefined;
  lastKind: LinkKind | undefined;
  /** The place of the same tag with no pointer, where 5.x gives that form other substructures. */
  inline: Place | undefined;
}

const FAMILY_PATH = /^(FAM\.(HUSB|WIFE|CHIL)|INDI\.FAM[SC])$/;

export class LinkKinds {
  private readonly grammar: Grammar;
  private readonly root: Place;
  private readonly kinds: LinkKind[] = [];
  private readonly byKey = new Map<string, LinkKind>();
  private placeCount = 0;

  constructor(grammar: Grammar) {
    this.grammar = grammar;
    this.root = this.newPlace("", grammar.spec.root, "");
  }

  get(id: number): LinkKind {
    return this.kinds[id] as LinkKind;
  }

  of(pointer: Structure): LinkKind {
    const place = this.placeOf(pointer);
    const { lastKind: last, role } = place;
    const hasPedigree = pointer.children.length > 0 && (role === "CHIL" || role === "FAMC");
    const pedigree = hasPedigree ? pedigreeOf(pointer) : UNSTATED;
    if (last !== undefined && last.column === pointer.column && isSamePedigree(last.pedigree, pedigree)) return last;
    place.lastKind = this.find(place, pointer.column, pedigree);
    return place.lastKind;
  }

  private find({ id, path, type, role }: Place, column: number, stated: Pedigree): LinkKind {
    const key = `${id} ${column} ${stated.isVendors} ${stated.isDoubted} ${stated.father}\n${stated.mother}`;
    let kind = this.byKey.get(key);
    if (!kind) {
      const pedigree =
        stated === UNSTATED ? stated : { ...stated, father: detach(stated.father), mother: detach(stated.mother) };
      kind = { id: this.kinds.length, path, type, role, column, pedigree };
      this.kinds.push(kind);
      this.byKey.set(key, kind);
    }
    return kind;
  }

  private placeOf(structure: Structure): Place {
    const { parent, tag, tagNumber } = structure;
    const above = parent === undefined ? this.root : this.placeOf(parent);
    const place = above.numbered?.[tagNumber] ?? above.named?.get(tag) ?? this.addPlace(above, structure);
    return structure.isPointer ? place : (place.inline ?? place);
  }

  private addPlace(above: Place, { tag, tagNumber, path }: Structure): Place {
    const slot = above.type?.slots.get(tag);
    const type = slot?.pointerType ?? this.grammar.schema.typeOf(tag, true);
    const place = this.newPlace(path, type, type && FAMILY_PATH.test(path) ? (tag as Role) : "");
    if (slot && slot.type !== type) place.inline = this.newPlace(path, slot.type, "");
    // Only paths of the table get an array, since a file may have any number of others.
    if (tagNumber > 0 && above.numbered) above.numbered[tagNumber] = place;
    else above.named = (above.named ?? new Map()).set(tag, place);
    return place;
  }

  private newPlace(path: string, type: StructureType | undefined, role: Role): Place {
    const numbered = type && byTagNumber<Place>();
    return {
      id: this.placeCount++,
      path,
      type,
      role,
      numbered,
      named: undefined,
      lastKind: undefined,
      inline: undefined,
    };
  }
}
