import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { file, folderWith, gedcom } from "../helpers.js";

import { executablePath } from "./browser.js";

const TREE = file("1 NAME Zoë /Quill/ | 1 SEX ? | 1 EXID 1 | 0 @I2@ INDI | 1 NAME Tom /Fenn/ | 1 SEX man");

describe.skipIf(!executablePath)("the page, in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());

  async function open(content, args = "validate a.ged --format html -o page.html", viewport = undefined) {
    const cwd = folderWith({ "a.ged": content });
    gedcom(args, { cwd });
    const page = await browser.newPage({ viewport });
    const troubles = [];
    page.on("request", (request) => request.url().endsWith("page.html") || troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error));
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);
    return { page, troubles, texts: (selector) => page.locator(selector).allTextContents() };
  }

  test("opens with the verdict, the facts and a chart, and loads nothing", async () => {
    const { texts, troubles } = await open(TREE);
    expect(await texts("h1")).toEqual(["This file has problems that need attention."]);
    expect(await texts("dd")).toEqual(["a.ged", "2", "0", "7.0", "UTF-8"]);
    expect(await texts(".chart .count")).toEqual(["2", "1"]);
    expect(troubles).toEqual([]);
  });

  test("says that a clean file is clean", async () => {
    expect(await (await open(file("1 SEX F"))).texts("h1")).toEqual(["This file is in good order."]);
  });

  test("groups by kind, and by person from the keyboard", async () => {
    const { page, texts } = await open(TREE);
    expect(await texts("summary .code")).toEqual(["invalid-value", "deprecated"]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await texts("summary .title")).toEqual(["Zoë Quill", "Tom Fenn"]);
  });

  test("filters by severity", async () => {
    const { page, texts } = await open(TREE);
    await page.getByLabel("Errors").uncheck();
    expect(await texts(".item mark")).toEqual(["EXID"]);
  });

  test("searches by name, without regard to accents", async () => {
    const { page, texts } = await open(TREE);
    await page.getByLabel("Search by name").fill("zoe");
    expect(await texts(".item mark")).toEqual(["?", "EXID"]);
  });

  test("shows hostile text, and does not obey it", async () => {
    const attack = "</script><img src=x onerror=alert(1)><!--";
    const { page, texts, troubles } = await open(file(`1 NAME <b>Ada | 1 SEX ${attack}`));
    expect(await texts(".item mark")).toEqual([attack]);
    expect(await texts(".item strong")).toEqual(["<b>Ada"]);
    expect([await page.locator("img").count(), troubles]).toEqual([0, []]);
  });

  test("draws only a few of 50,000 findings at a time, and fits a phone", async () => {
    const { page, texts } = await open(file(`${"1 EXID 1 | ".repeat(50_000)}1 SEX F`), undefined, {
      width: 360,
      height: 640,
    });
    expect(await texts("#status")).toEqual(["Showing 50,000 findings."]);
    await page.getByRole("button").click();
    expect(await page.locator(".item").count()).toBe(100);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  });

  test("shows a conversion's changes, before and after", async () => {
    const { texts } = await open(file("1 DEAT"), "convert --to 7.0 a.ged --report page.html");
    expect(await texts(".item pre")).toEqual(["1 DEAT", "1 DEAT Y"]);
  });

  describe("of a comparison", () => {
    const people = (more) =>
      Array.from({ length: 40 }, (_, at) => `0 @I${at}@ INDI | 1 NAME Zoë${at} /<b>Fenn/ | ${more(at)}`).join(" | ");
    const old = file(people((at) => `1 BIRT | 2 DATE ${1700 + at} | 1 OCCU Smith`));
    const current = file(`${people((at) => `1 BIRT | 2 DATE ${1701 + at}`)} | 0 @X@ INDI | 1 NAME Ada | 1 SEX F`);
    const compare = () => open(old, `diff a.ged ${folderWith({ "b.ged": current })}/b.ged -f html -o page.html`);

    test("has the totals first, and each fold opens to all of its records", async () => {
      const { page, texts, troubles } = await compare();
      expect((await texts("header p")).slice(1)).toEqual(["Lost: 40 events.", "Gained: 1 person."]);
      expect(await texts(".item .message")).toEqual(["Name: Ada\nSex: F"]);
      const fold = page.locator("details", { hasText: "40 people: Birth date corrected" });
      await fold.locator("summary").click();
      await fold.getByText("Birth date corrected: 1739 → 1740").waitFor();
      expect(await fold.locator(".item").count()).toBe(40);
      expect([await page.locator(".item b").count(), troubles]).toEqual([0, []]);
    });

    test("finds a person in every fold, without regard to accents", async () => {
      const { page, texts } = await compare();
      await page.getByLabel("Search by name").fill("zoe27");
      expect(await texts(".item .message")).toEqual(["Occupation removed: Smith", "Birth date corrected: 1727 → 1728"]);
      expect(await texts("#status")).toEqual(["Showing 2 rows of 81."]);
    });

    test("still says what changed where no script runs", async () => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto((await compare()).page.url());
      expect(await page.locator("main").innerText()).toMatch(/Ada @X@.*40 people\s+Occupation removed.*<b>Fenn/s);
    });
  });
});
