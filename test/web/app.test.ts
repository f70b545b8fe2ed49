import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { file, folderWith, gedcom, zipOf } from "../helpers.js";
import { treeOf } from "../tree/trees.js";
import { executablePath } from "./browser.js";

const FAULTY = "1 SEX ? | 1 BIRT | 2 DATE 1871 | 1 DEAT | 2 DATE 1860";

describe.skipIf(!executablePath)("the offline page, in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser.close());

  async function open(files, name = Object.keys(files)[0], viewport = undefined) {
    const cwd = folderWith(files);
    gedcom("web -o gedcom.html", { cwd });
    const page = await browser.newPage({ viewport });
    const troubles = [];
    page
      .context()
      .on("request", (request) => /^(file:.*gedcom\.html|blob:)/.test(request.url()) || troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error));
    await page.goto(pathToFileURL(join(cwd, "gedcom.html")).href);
    await page.getByLabel("Choose a GEDCOM file").setInputFiles(join(cwd, name));
    const save = async (button) => {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.getByRole("button", { name: button }).press("Enter"),
      ]);
      return readFileSync(await download.path(), "utf8");
    };
    return { page, cwd, troubles, save };
  }

  test.each([
    ["ANSEL", "a.ged", () => file(`1 NAME Ren<E2>ee /Quill/ | ${FAULTY}`, "5.5")],
    [
      "UTF-16",
      "a.ged",
      () => Buffer.from(`\ufeff${file(`1 NAME Zoë /Quill/ | ${FAULTY}`, "5.5.1", "UNICODE")}`, "utf16le"),
    ],
    [
      "Windows-1251",
      "a.ged",
      () => file(`1 NAME <CC><E0><F0><F4><E0> /<C1><E5><EB><EE><E2><E0>/ | ${FAULTY}`, "5.5.1", "ANSI"),
    ],
    ["a plain zip", "a.zip", () => zipOf([["export/tree.ged", file(`1 NAME Zoë /Quill/ | ${FAULTY}`)]])],
    ["GEDZIP", "a.gdz", () => zipOf([["gedcom.ged", file(`1 NAME Zoë /Quill/ | ${FAULTY}`)]])],
  ])("%s: the findings and the saved files are the command's, and no request is made", async (_, name, make) => {
    const { page, cwd, troubles, save } = await open({ [name]: await make() });
    await page.locator("#groups .item").first().waitFor();
    const [{ findings }] = JSON.parse(gedcom(`lint ${name} -f json`, { cwd }).stdout).files;
    const shown = await page.locator("#groups .message").allTextContents();
    expect(shown.map((text) => text.toLowerCase()).sort()).toEqual(
      findings.map(({ message }) => message.toLowerCase()).sort(),
    );
    expect(await page.locator("#result h1").textContent()).toBe("The tree says 1 thing that cannot be true.");
    expect(await save("Save as GEDCOM 7.0")).toBe(gedcom(`convert --to 7.0 ${name}`, { cwd }).stdout);
    expect(await save("Save as GEDCOM 5.5.1")).toBe(gedcom(`convert --to 5.5.1 --portable ${name}`, { cwd }).stdout);
    expect(await save("Save without the living")).toBe(gedcom(`redact ${name}`, { cwd }).stdout);
    expect([troubles, statSync(join(cwd, "gedcom.html")).size < 2_000_000]).toEqual([[], true]);
  });

  test("saves the branch of a person whose name is typed, and lists those whom a name may mean", async () => {
    const people = {
      I1: "NAME Ada /Quill/, BIRT 1871",
      I2: "NAME Ada /Quill/, BIRT 1896",
      I3: "NAME Tom /Fenn/",
      I4: "NAME Eve",
    };
    const { page, cwd, troubles, save } = await open({ "a.ged": file(treeOf(people, ["I3 I1: I2"])) });
    await page.getByLabel("Whose relatives").fill("Ada Quill");
    await page.getByRole("button", { name: "Save this branch" }).click();
    await page.getByText(/fits 2 people.*Ada Quill \(b\. 1896\) @I2@/s).waitFor();
    await page.getByLabel("Which relatives").selectOption("descendants");
    await page.getByLabel("Whose relatives").fill("tom fenn");
    expect(await save("Save this branch")).toBe(gedcom("extract a.ged --descendants I3", { cwd }).stdout);
    await page.getByText("Kept 3 of 4 people and 1 of 1 family.").waitFor();
    expect(troubles).toEqual([]);
  });

  test("asks what is in doubt, with examples from the file", async () => {
    const { page, save } = await open({ "a.ged": file("1 NAME <C5>sa /Lind/ | 1 BIRT | 2 DATE 2.11.1790", "5.5") });
    await page.getByLabel("2 November 1790").check();
    await page.getByLabel("Åsa Lind").check();
    await page.getByText("windows-1252", { exact: true }).waitFor();
    expect(await save("Save as GEDCOM 7.0")).toMatch(/NAME Åsa.*DATE 2 NOV 1790/s);
  });

  test("compares two files, keeps their text as text, and fits a phone", async () => {
    const files = {
      "a.ged": file("1 NAME Ada /Quill/"),
      "b.ged": file("1 NAME Ada /Quill/ | 1 NOTE <img src=x onerror=alert(1)>"),
    };
    const { page, cwd, troubles } = await open(files, "a.ged", { width: 360, height: 640 });
    await page.locator("#result h1").waitFor();
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "b.ged"));
    await page.getByText("Note added: <img src=x onerror=alert(1)>").waitFor();
    expect([
      troubles,
      await page.locator("img").count(),
      await page.evaluate("document.documentElement.scrollWidth"),
    ]).toEqual([[], 0, 360]);
  });

  test("folds a change that many share, lists each, and finds one", async () => {
    const tree = (more) => file([..."ABCDEF"].map((name) => `0 @${name}@ INDI | 1 NAME ${name}da${more}`).join(" | "));
    const { page, cwd } = await open({ "a.ged": tree(""), "b.ged": tree(" | 2 TYPE BIRTH") }, "a.ged");
    await page.locator("#result h1").waitFor();
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "b.ged"));
    await page.getByText("Gained: 6 other details.").waitFor();
    expect(await page.locator(".item").count()).toBe(6);
    await page.getByLabel("Search by name").fill("cda");
    expect(await page.locator(".item strong").allTextContents()).toEqual(["Cda"]);
  });

  test("says which of two files is cut short or is not GEDCOM, and reads each in its own encoding", async () => {
    const whole = file("1 NAME <C3><85>sa /Lind/", "5.5.1");
    const files = { "a.ged": file("1 NAME <C5>sa /Lind/", "5.5"), "b.ged": whole.subarray(0, -7), "c.ged": "%PDF-1.4" };
    const { page, cwd } = await open(files);
    await page.getByLabel("Åsa Lind").check();
    await page.getByText("windows-1252", { exact: true }).waitFor();
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "b.ged"));
    await page.getByText("The trees do not differ.").waitFor();
    expect(await page.locator("#result h1").textContent()).toBe("The new file, b.ged, may be cut short.");
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "c.ged"));
    await page.getByText(/^The new file, c.ged: not a GEDCOM file/).waitFor();
  });

  test("says what the command says of a file that is not GEDCOM, and may not use the network", async () => {
    const { page } = await open({ "a.ged": "%PDF-1.4" });
    await page.getByText("a.ged: not a GEDCOM file: it is a PDF document").waitFor();
    expect(await page.locator("meta[http-equiv]").getAttribute("content")).toMatch(/^default-src 'none'/);
  });

  test("can be cancelled", async () => {
    const { page } = await open({ "a.ged": file("0 @I1@ INDI | 1 SEX F | ".repeat(500_000).concat("1 NOTE x")) });
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByText("Cancelled.").waitFor();
    expect(await page.locator("#result").textContent()).toBe("");
  });
});
