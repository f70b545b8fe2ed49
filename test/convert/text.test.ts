import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { converted, file } from "../helpers.js";

describe("HTML in a note", () => {
  test.each([
    "A line with <i>italics</i> | 2 CONT and a second line",
    "Son of <unknown>, see <b>the will</b>",
    "1 < 2 and 3 > 2",
  ])("is not declared where that would hide something: %s", async (note) => {
    expect(await converted(`1 NOTE ${note}`)).toBe(`1 NOTE ${note}`);
  });

  test.each(["One line with <i>italics</i>", "<p>First</p> | 2 CONT <p>Second</p>", "First<br> | 2 CONT Second"])(
    "is declared where a reader of HTML shows it whole: %s",
    async (note) => expect(await converted(`1 NOTE ${note}`)).toBe(`1 NOTE ${note} | 2 MIME text/html`),
  );
});

describe("the space at a CONC", () => {
  const STORY = `The family came from the hill country when the children were young, and they settled beside the river,
where their father worked at the ferry until he died. After that the eldest daughter kept the house, while her brothers
went away to the coast. They married there, and were seldom seen again in the valley where they had been born. Their
mother lived with a cousin for about twenty years, and would tell anyone who came that the ferry had been hers. When the
bridge was built she refused to cross it, and this was still spoken of after the war, which took two of her grandsons.`.replaceAll(
    "\n",
    " ",
  );
  const tree = (pieces, program) =>
    file(
      `0 HEAD | 1 SOUR ${program} | 1 GEDC | 2 VERS 5.5 | 0 @I1@ INDI | 1 NOTE ${pieces.join(" | 2 CONC ")} | 0 TRLR`,
    );
  const noteOf = async (bytes) => /NOTE (.*)/.exec(String(Buffer.from((await convert(bytes, { to: "7.0" })).bytes)))[1];
  const wrapped = STORY.match(/\S.{0,64}(?= |$)/g);

  test.each(["FamilyOrigins", "Other"])("is put back where %s cut between words", async (program) => {
    expect(await noteOf(tree(wrapped, program))).toBe(STORY);
    const { groups } = await convert(tree(wrapped, program), { to: "7.0" });
    expect(groups.find(({ code }) => code === "space-restored").count).toBe(wrapped.length - 1);
  });

  test.each([
    ["at a fixed width", STORY.match(/.{1,70}/g)],
    ["inside words, at uneven widths", STORY.match(/.{1,70}(?<=\w\w)(?=\w\w)|.+/g)],
    ["between words, keeping the space", STORY.match(/.{1,66}(?= |$)/g)],
  ])("is not added where lines are cut %s", async (_, pieces) => {
    for (const program of ["FamilyOrigins", "Other"]) expect(await noteOf(tree(pieces, program))).toBe(STORY);
  });
});

test("a link that will no longer open is something to look at", async () => {
  const codes = async (path) =>
    (await convert(file(`0 @O1@ OBJE | 1 FILE ${path} | 2 FORM jpg`, "5.5.1"), { to: "7.0" })).changes.map(
      ({ code }) => code,
    );
  expect(await codes("../a.jpg")).toContain("link-broken");
  expect(await codes("scans/a b.jpg")).not.toContain("link-broken");
});
