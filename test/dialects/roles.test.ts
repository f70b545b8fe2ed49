import { expect, test } from "vitest";
import { readRole } from "../../src/dialects/associates.js";
import { roleOfAssociate } from "../../src/dialects/meanings.js";
import { hasPortableForm } from "../../src/dialects/stakes.js";
import { Structure } from "../../src/syntax/structure.js";

test.each([
  ["Witness at marriage", "witness"],
  ["son of the witness", undefined],
  ["godfather of", undefined],
])("the role %j is of the kind %s", (role, kind) => {
  expect(readRole(role).kind).toBe(kind);
});

test("an associate has the role that stands under it, or none", () => {
  const associate = new Structure("INDI").add("ASSO", "@I2@");
  expect(roleOfAssociate(associate)).toBe("");
  associate.add("RELA", "Godfather");
  expect(roleOfAssociate(associate)).toBe("Godfather");
});

test("a portable copy is the remedy for a record of a place, and not for a stamp", () => {
  expect(hasPortableForm(new Structure("_PLAC", "Hull"), "")).toBe(true);
  expect(hasPortableForm(new Structure("INDI").add("_UPD", "1 JAN 2000"), "")).toBe(false);
});
