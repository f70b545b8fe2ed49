import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { file, folderWith, gedcom } from "../helpers.js";

import { executablePath, launch } from "./browser.js";

const TREE = file("1 NAME Zoë /Quill/ | 1 SEX ? | 1 EXID 1 | 0 @I2@ INDI | 1 NAME Tom /Fenn/ | 1 SEX man");

describe.skipIf(!executablePath)("the page, in Chromium", () => {
  let browser: Browser;
  // One tab is loaded anew for each test, which is faster than opening another.
  let page: Page;
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  async function open(
    content,
    args = "validate a.ged --format html -o page.html",
    viewport = { width: 1280, height: 720 },
  ) {
    const cwd = folderWith({ "a.ged": content });
    gedcom(args, { cwd });
    await page.setViewportSize(viewport);
    onTestFinished(async () => {
      await page.removeAllListeners();
      await page.evaluate("localStorage.clear()");
    });
    const troubles = [];
    page.on("request", (request) => request.url().endsWith("page.html") || troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error));
    await page.goto(pathToFileURL(join(cwd, "page.html")).href);
    return { page, troubles, texts: (selector) => page.locator(selector).allTextContents() };
  }

  test("opens with the verdict, the facts and what is at stake, and loads nothing", async () => {
    const { page, texts, troubles } = await open(TREE);
    expect(await texts("h1")).toEqual(["This file is not valid, and another program may lose part of it."]);
    expect(await texts("header p")).toContain("GEDCOM 7.0 · UTF-8 · 2 people, 0 families · 2 errors, 1 warning");
    expect(await texts(".stakes h2, .stakes .count")).toEqual(["Another program may lose", "2", "Harmless", "1"]);
    expect(await page.locator(".item a").first().getAttribute("href")).toMatch(/^https:\/\/gedcom.io\/.*#enumset-SEX$/);
    expect(troubles).toEqual([]);
  });

  test("says that a clean file is clean", async () => {
    expect(await (await open(file("1 SEX F"))).texts("h1")).toEqual(["This file is valid."]);
  });

  test("groups by kind, and by person from the keyboard", async () => {
    const { page, texts } = await open(TREE);
    expect(await texts("summary .code")).toEqual(["invalid-value", "deprecated"]);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await texts("summary .title")).toEqual(["Zoë Quill", "Tom Fenn"]);
  });

  test("filters by effect", async () => {
    const { page, texts } = await open(TREE);
    await page.getByLabel("Another program may lose").uncheck();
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

  describe("as a worklist", () => {
    const person = (xref, name) => `0 @${xref}@ INDI | 1 NAME ${name} /Quill/ | 1 DEAT | 2 DATE 31 APR 1903`;
    const LINT = "lint a.ged --only invalid-date -f html -o page.html";

    test("keeps a tick through the next export, hides it on request, and stores no name", async () => {
      const { page, texts } = await open(file(`${person("A", "Ada")} | ${person("B", "Bo")}`), LINT);
      await page.getByLabel("Done").first().check();
      const cwd = folderWith({
        "a.ged": file(`${person("I1", "Cy")} | ${person("I2", "Bo")} | ${person("I3", "Ada")}`),
      });
      gedcom(LINT, { cwd });
      await page.goto(pathToFileURL(join(cwd, "page.html")).href);
      expect(await texts(".item.done strong")).toEqual(["Ada Quill (d. 1903)"]);
      await page.getByLabel("Hide").check();
      expect(await texts(".item strong")).toEqual(["Cy Quill (d. 1903)", "Bo Quill (d. 1903)"]);
      expect(await page.evaluate("JSON.stringify(localStorage)")).toMatch(/^\{"gedcom-done-[0-9a-f]+":""\}$/);
    });

    test("works where the browser allows no storage", async () => {
      const { page, texts, troubles } = await open(file(`${person("A", "Ada")} | ${person("B", "Bo")}`), LINT);
      const denial = await page.addInitScript(
        'Object.defineProperty(window, "localStorage", { get() { throw new Error("denied"); } })',
      );
      onTestFinished(async () => {
        await denial.dispose();
        await page.reload();
      });
      await page.reload();
      await page.getByLabel("Done").first().check();
      await page.getByLabel("Hide").check();
      expect([await texts(".item strong"), troubles]).toEqual([["Bo Quill (d. 1903)"], []]);
    });
  });

  test("opens a batch with its files, the worst first, and sorts them", async () => {
    const others = folderWith({
      "b.ged": "",
      "c.ged": file("1 SEX F | 0 @I2@ INDI | 1 SEX M | 0 @I3@ INDI | 1 SEX M"),
    });
    const { page, texts } = await open(TREE, `validate a.ged ${others} -f html -o page.html`);
    const names = async () => (await texts("#files td:first-child")).map((path) => path.slice(-5));
    expect(await names()).toEqual(["b.ged", "a.ged", "c.ged"]);
    expect((await texts("header p")).at(-1)).toBe("1 may lose something: a.ged.");
    await page.getByRole("button", { name: "People" }).dblclick();
    expect(await names()).toEqual(["c.ged", "a.ged", "b.ged"]);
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
