import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { redact } from "../../src/index.js";
import { describeRedaction } from "../../src/report/changes/redaction.js";
import { redactionView } from "../../src/report/changes/redaction-page.js";
import { file, folderWith, gedcom } from "../helpers.js";

const TREE = file(
  "1 NAME Ada /Quill/ | 1 BIRT | 2 DATE 1961 | 0 @I2@ INDI | 1 NAME Bo /Fenn/ | 1 DEAT | 2 DATE 1903 | 1 OCCU Clerk to Ada Quill | " +
    "1 NOTE Ask Ada Quill, 555-0100 </script> | 1 NOTE A miller [sic]. | 1 BIRT Seen by Ada Quill | 2 DATE 1830",
);

test("the review has who was hidden and why, and the masked texts as they now stand", async () => {
  const result = await redact(TREE, { review: true });
  expect(result.review.hidden).toEqual([
    { record: "@I1@", line: 4, subject: "Ada Quill (b. 1961)", why: "own-dates", reason: "birth 1961" },
  ]);
  expect(result.review.texts[1]).toEqual({
    record: "@I2@",
    subject: "Bo Fenn (1830–1903)",
    path: "INDI.NOTE",
    text: "Ask [living], [removed] </script>",
  });
  expect(describeRedaction(result).at(-1)).toMatch(/^3 texts kept with a mask/);
  expect(await redact(TREE)).not.toHaveProperty("review");
});

test("it lists no text that the copy lacks", async () => {
  const { review, maskedTexts } = await redact(TREE, { review: true, without: ["notes"] });
  expect([maskedTexts, review.texts.map(({ text }) => text)]).toEqual([1, ["Clerk to [living]"]]);
});

test("its page says that it is private, and has a row for each", async () => {
  const result = await redact(TREE, { review: true, without: ["notes"] });
  const { body, list } = redactionView([{ path: "a.ged", result }], "<b>");
  expect(body).toMatch(/&#60;b&#62;.*1 of 2 people hidden, and 1 text to read\..*itself private/s);
  expect(list.rows).toMatchObject([
    { subject: "Bo Fenn (1830–1903)", quote: ["Clerk to ", "[living]", ""] },
    { subject: "Ada Quill (b. 1961)", message: "birth 1961" },
  ]);
  expect(redactionView([{ path: "<a>", error: "<i>" }], "").body).toMatch(
    /1 could not be read.*&#60;a&#62;.*&#60;i&#62;/s,
  );
});

test("--report writes that page, in which a file's text stays text", () => {
  const cwd = folderWith({ "a.ged": TREE });
  expect(gedcom("redact a.ged --report r.html", { cwd }).stderr).toMatch(/3 texts kept.*r\.html: .*private/s);
  const page = readFileSync(`${cwd}/r.html`, "utf8");
  expect(page).toContain("Ada Quill (b. 1961)");
  expect(page).toContain("[removed] \\u003c/script>");
});
