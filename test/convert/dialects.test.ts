import { expect, test } from "vitest";
import { converted, messages } from "../helpers.js";

test.each(["Y", "x", "2"])("_PRIV %s restricts a record, as it hides one from a redacted copy", async (value) => {
  expect(await converted(`1 _PRIV ${value}`)).toBe(`1 _PRIV ${value} | 1 RESN CONFIDENTIAL`);
});

test.each(["N", "0"])("_PRIV %s does not", async (value) => {
  expect(await converted(`1 _PRIV ${value}`)).toBe(`1 _PRIV ${value}`);
});

test("_UMR says that a couple did not marry", async () => {
  expect(await converted("0 @F1@ FAM | 1 _UMR")).toBe("0 @F1@ FAM | 1 NO MARR");
});

test("a bare mark of life is kept", async () => expect(await converted("1 _LVG")).toBe("1 _LVG Y"));

test("a program's numbers are no details of a living person", async () => {
  const config = { rules: { "living-person": "warning" } };
  const body = "1 NAME Living | 1 _LVG Y | 1 _GUID 12AB";
  expect(await messages("living-person", body, { config })).toEqual([]);
  expect(await messages("living-person", `${body} | 1 OCCU Miller`, { config })).toHaveLength(1);
});
