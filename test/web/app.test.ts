import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import type { Browser, BrowserContext, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { convert, extract, lint, redact } from "../../src/index.js";
import { BUTTONS } from "../../src/web/controls.js";
import { file, folderWith, gedcom, ROOT, zipOf } from "../helpers.js";
import { treeOf } from "../tree/trees.js";
import { executablePath, launch } from "./browser.js";

const PAGE = join(ROOT, "dist/gedcom.html");
const DESKTOP = { width: 1280, height: 720 };
const PHONE = { width: 360, height: 640 };
const FAULTY = "1 SEX ? | 1 BIRT | 2 DATE 1871 | 1 DEAT | 2 DATE 1860";
const textOf = ({ bytes }) => String(Buffer.from(bytes));
const many = (count, record) => Array.from({ length: count }, (_, at) => record(at)).join(" | ");
const CROATIANS = file(
  many(40, (at) => `0 @I${at}@ INDI | 1 NAME Ivan /Peri<E6>/ | 1 REFN ${at}`),
  "5.5.1",
  "ANSI",
);

test("the command writes the page, which is under 2 MB", () => {
  const cwd = folderWith();
  gedcom("web -o gedcom.html", { cwd });
  expect(readFileSync(join(cwd, "gedcom.html")).equals(readFileSync(PAGE))).toBe(true);
  expect(statSync(PAGE).size).toBeLessThan(2_000_000);
});

describe.skipIf(!executablePath)("the offline page, in Chromium", () => {
  let browser: Browser;
  let context: BrowserContext;
  // One tab is loaded anew for each test, which is faster than opening another.
  let page: Page;
  beforeAll(async () => {
    browser = await launch();
    context = await browser.newContext();
    page = await context.newPage();
  });
  afterAll(() => browser.close());

  async function open(files, name = Object.keys(files)[0], viewport = DESKTOP) {
    const cwd = folderWith(files);
    await page.setViewportSize(viewport);
    const troubles = [];
    const onRequest = (request) => /^(file:.*gedcom\.html|blob:)/.test(request.url()) || troubles.push(request.url());
    context.on("request", onRequest);
    page.on("pageerror", (error) => troubles.push(error));
    onTestFinished(async () => {
      context.off("request", onRequest);
      await page.removeAllListeners();
      expect(troubles).toEqual([]);
    });
    await page.goto(pathToFileURL(PAGE).href);
    await page.getByLabel("Choose a GEDCOM file").setInputFiles(join(cwd, name));
    const press = (button) => page.getByRole("button", { name: button }).first().press("Enter");
    const save = async (button) => {
      const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
      return readFileSync(await download.path(), "utf8");
    };
    /** The text of a part of the page, once the work is done. */
    const read = async (selector) => {
      await page.evaluate(async () => {
        while (!document.getElementById("busy").hidden) await new Promise((resolve) => setTimeout(resolve, 10));
      });
      return (await page.locator(selector).allTextContents()).join("\n");
    };
    return { page, cwd, press, save, read };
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
  ])("%s: the findings and the saved files are the library's, and no request is made", async (_, name, make) => {
    const { page, cwd, save, read } = await open({ [name]: await make() });
    await page.locator("#groups .item").first().waitFor();
    const { findings } = await lint(join(cwd, name));
    const shown = await page.locator("#groups .message").allTextContents();
    expect(shown.map((text) => text.toLowerCase()).sort()).toEqual(
      findings.map(({ message }) => message.toLowerCase()).sort(),
    );
    expect(await read("#result h1")).toMatch(/^The tree has 1 thing to mend or check[,.]/);
    const path = join(cwd, name);
    expect(await save("Save as GEDCOM 7.0")).toBe(textOf(await convert(path, { to: "7.0" })));
    expect(await save("Save as GEDCOM 5.5.1")).toBe(textOf(await convert(path, { to: "5.5.1", portable: true })));
    expect(await save("Save without the living")).toBe(textOf(await redact(path)));
  });

  test("answers as the command's report does, with the button that helps, and keeps a tick", async () => {
    const tree = file(`1 NAME Ada /Quill/ | ${FAULTY} | 1 HEAL Asthma | 1 BURI | 2 DATE spring 1860`, "5.5.1");
    const { page, cwd, save, read } = await open({ "a.ged": tree });
    const report = gedcom("lint a.ged -f html", { cwd }).stdout;
    expect(await read(".stakes h2")).toBe("Only you can mend\nAnother program may lose");
    const stakes = await page.locator(".stakes").allTextContents();
    const plain = report.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    for (const text of [await read("#result h1"), ...stakes]) expect(plain).toContain(text);
    expect(await read(".next")).toBe("Save as GEDCOM 5.5.1writes a copy for another program.");
    for (const id of ["to-7", "to-5", "redact"]) expect(await read(`#actions [data-press=${id}]`)).toBe(BUTTONS[id]);
    await page.getByLabel("Done").first().check();
    expect(await save("Save as GEDCOM 7.0")).toBe(gedcom("convert --to 7.0 a.ged", { cwd }).stdout);
    await page.getByText("Back to the check").click();
    expect(await read("#status")).toContain("1 ticked off");
    await page.evaluate("localStorage.clear()");
    await Promise.all([page.waitForEvent("download"), page.locator(".next button").click()]);
    expect(await read("#said")).toBe("Saved as a-5.5.1.ged, among your downloads.");
  });

  test("counts and searches all of a long list", async () => {
    const tree = many(2500, (at) => `0 @I${at}@ INDI | 1 NAME N${at}x /Quill/ | 1 BIRT | 2 DATE 1800 | 2 RIN ${at}`);
    const { page, save, read } = await open({ "a.ged": file(tree, "5.5.1") });
    for (const noun of ["finding", "change"]) {
      expect(await read(".group .count")).toContain("2,500");
      await page.getByLabel("Search by name").fill("n2499x rin");
      expect(await read("#status")).toMatch(new RegExp(`^Showing 1 ${noun} of`));
      if (noun === "finding") await save("Save as GEDCOM 7.0");
    }
  });

  test("says so when a list is more than it can hold", async () => {
    const tree = many(301, (at) => `0 @I${at}@ INDI | 1 BIRT | 2 DATE 1800 | ${many(1000, () => "2 RIN 1")}`);
    const { page, read } = await open({ "a.ged": file(`${tree} | 0 @Z@ INDI | 1 NAME Zed | 1 SEX ?`, "5.5.1") });
    expect(await read("#rest .warning")).toMatch(/^There are 301,\d+ findings, more than .* are only counted\.$/);
    expect(await read(".group .count")).toMatch(/^(299|300),\d+ of 301,000$/m);
    await page.getByLabel("Search by name").fill("zed");
    expect(await read(".item .message")).toContain('"?"');
    await page.getByLabel("Search by name").fill("xyz");
    expect(await read("#status")).toMatch(/^Nothing matches among the 300,\d+ that are listed/);
  });

  test("shows who was hidden and what to read, and offers a barer copy", async () => {
    const tree = file(
      "1 NAME Ada /Quill/ | 1 DEAT | 2 DATE 1950 | 1 NOTE Aunt of Nora Fenn | 0 @I2@ INDI | 1 NAME Nora /Fenn/ | 1 BIRT | 2 DATE 2001",
    );
    const { page, save, read } = await open({ "a.ged": tree });
    await save("Save without the living");
    expect(await read("#result h1")).toBe("1 of 2 people hidden, and 1 text to read.");
    await page.getByText(/^Aunt of/).waitFor();
    await page.getByLabel("Search by name").fill("nora");
    expect(await read(".group")).toMatch(/^Hidden: may be alive, by their own dates.*Nora Fenn \(b\. 2001\)/);
    const without = ["media", "notes", "sources"];
    expect(await save("Save without notes, pictures and sources")).toBe(textOf(await redact(tree, { without })));
    expect(await read("#said")).toContain("a-public-without-notes.ged");
  });

  test.each([
    ["a.gdz", "gedcom.ged"],
    ["a.zip", "tree.ged"],
  ])("every copy of %s warns of a cut, and of the pictures left behind", async (name, entry) => {
    const tree = file(
      "1 NAME Ada /Quill/ | 1 DEAT | 2 DATE 1850 | 1 OBJE @M1@ | 0 @M1@ OBJE | 1 FILE mill.jpg | 2 FORM image/jpeg",
    );
    const archive = await zipOf([
      [entry, tree.subarray(0, -7)],
      ["mill.jpg", "picture"],
    ]);
    const { press, save, read } = await open({ [name]: archive });
    for (const button of ["GEDCOM 7.0", "GEDCOM 5.5.1", "without the living", "Save this branch"]) {
      if (button === "Save this branch") await press("Save one branch");
      await save(button);
      expect(await read("#verdict .warnings")).toMatch(/CUT SHORT.*1 media file left behind in the archive:mill\.jpg/s);
      expect(await read("#verdict header.failed")).not.toBe("");
    }
  });

  test("lists namesakes to choose from, and says whose branch it saved", async () => {
    const people = {
      I1: "NAME Ada /Quill/, BIRT 1871",
      I2: "NAME Ada /Quill/, BIRT 1896",
      I3: "NAME Tom /Fenn/",
      I4: "NAME Eve",
    };
    const tree = file(treeOf(people, ["I3 I1: I2"]));
    const { page, press, save, read } = await open({ "a.ged": tree });
    await press("Save one branch");
    await page.getByLabel("Whose relatives").fill("nobody");
    expect(await read("#matching")).toBe("No one matches.");
    await page.getByLabel("Whose relatives").fill("quill ad");
    expect(await read("#people label")).toBe("Ada Quill (b. 1871) @I1@\nAda Quill (b. 1896) @I2@");
    await page.getByLabel("Ada Quill (b. 1871)").check();
    await page.getByLabel("Which relatives").selectOption("descendants");
    expect(await save("Save this branch")).toBe(textOf(await extract(tree, { descendants: ["I1"] })));
    expect(await read("#verdict")).toMatch(/The descendants of Ada Quill \(b\. 1871\)\.\s*Kept 3 of 4 people/);
    expect(await read("#said")).toContain("a-descendants-of-Ada-Quill-b-1871.ged");
  });

  test("asks of day and month with a date that differs, and the command's evidence", async () => {
    const dates = ["BET 1900 AND 2.11.1901", "25.3.1880", "26.3.1881"];
    const tree = file(
      many(3, (at) => `0 @I${at}@ INDI | 1 BIRT | 2 DATE ${dates[at]}`),
      "5.5.1",
    );
    const { page, cwd, save, read } = await open({ "a.ged": tree });
    const evidence = "Of the file's other dates, 2 can only have the day first.";
    expect(gedcom("convert --to 7.0 a.ged", { cwd }).stderr).toContain(evidence);
    expect(await read("#doubts")).toContain(evidence);
    expect(await read("#doubts label")).toMatch(/Day first: 2 November 1901 \nMonth first: 11 February 1901/);
    await save("Save as GEDCOM 5.5.1");
    expect(await read("#verdict .warnings")).toContain(`${evidence} If you know, answer “Day or month first?”`);
    await page.getByLabel("Day first").check();
    expect(await save("Save as GEDCOM 7.0")).toBe(textOf(await convert(tree, { to: "7.0", dateOrder: "dmy" })));
  });

  test("offers the likely code pages and all the others, and compares a file that has the same doubt", async () => {
    const { page, cwd, save, read } = await open({ "a.ged": CROATIANS, "b.ged": CROATIANS });
    expect(await read("#doubts label:has(:checked)")).toBe("Ivan Periæ windows-1252");
    await page.getByText("Other spellings").click();
    await page.getByLabel("Ivan Periж windows-1251").check();
    expect(await read("#verdict")).toContain("windows-1251");
    await page.getByLabel("Ivan Perić windows-1250").check();
    expect(await read("#verdict")).toContain("windows-1250");
    expect(await save("Save as GEDCOM 7.0")).toContain("1 NAME Ivan /Perić/");
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "b.ged"));
    expect(await read("#result h1")).toBe("The trees do not differ.");
    await page.getByRole("group", { name: "in the newer file" }).getByLabel("windows-1252").check();
    expect(await read("#result h1")).toContain("40 changed");
  });

  test("has the question that its advice names, for a stray byte in UTF-8", async () => {
    const { read } = await open({ "a.ged": file("1 NAME Zoë /Brontë/ | 1 NOTE Ren<E9>e", "5.5.1") });
    expect(await read("#groups")).toContain("choose it under “Which spelling is right?”");
    expect(await read("#doubts")).toMatch(/^Which spelling is right\?.*Zoë Brontë.*UTF-8/);
  });

  test("has plain words for a file that changed or went, and for a cut gzip", async () => {
    const tree = file("1 NAME Ada /Quill/");
    const { page, cwd, press, read } = await open({ "a.ged": tree, "b.ged.gz": gzipSync(tree).subarray(0, -12) });
    await read("#result h1");
    const path = join(cwd, "a.ged");
    const rewrite = () => {
      writeFileSync(path, file("1 NAME Eve /Quill/"));
      utimesSync(path, 1, 1);
    };
    for (const change of [rewrite, () => rmSync(path)]) {
      change();
      await press("Save as GEDCOM 7.0");
      expect(await read("#failure")).toMatch(/^a\.ged: it was changed or moved .* choose the file again$/);
    }
    await page.getByLabel("Choose a GEDCOM file").setInputFiles(join(cwd, "b.ged.gz"));
    expect(await read("#failure")).toBe("b.ged.gz: the gzip file is damaged or incomplete: download or copy it again");
  });

  test("says that a second dropped file was not opened, and carries the licences", async () => {
    const { page, read } = await open({ "a.ged": file("1 NAME Ada") });
    await page.evaluate(
      (text) => {
        const dataTransfer = new DataTransfer();
        for (const name of ["b.ged", "c.ged"]) dataTransfer.items.add(new File([text], name));
        document.dispatchEvent(new DragEvent("drop", { dataTransfer }));
      },
      String(file("1 NAME Eve")),
    );
    expect(await read("#ignored")).toMatch(/^Only b\.ged was opened, not c\.ged/);
    expect(await read(".kicker")).toBe("Family tree check: b.ged");
    await page.getByText("Licence: you may pass this page on").click();
    const shown = await page.locator("#licences").innerText();
    for (const name of ["LICENSE", "NOTICE", "node_modules/iconv-lite/LICENSE"])
      expect(shown).toContain(readFileSync(join(ROOT, name), "utf8").replaceAll("\r", "").trim());
  });

  test("on a phone, shows the result of a button without scrolling", async () => {
    const { page, press, save } = await open({ "a.ged": CROATIANS }, "a.ged", PHONE);
    const expectInSight = async (selector) => {
      const { y, height } = await page.locator(selector).boundingBox();
      expect([selector, y >= 0, y + height <= PHONE.height]).toEqual([selector, true, true]);
    };
    for (const button of ["Save as GEDCOM 7.0", "Save without the living", "Save without notes"]) {
      await save(button);
      await expectInSight("#said");
      await expectInSight("#result h1");
    }
    await press("Save one branch");
    await page.locator("#branch").waitFor();
    await expectInSight("#branch");
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
  });

  test("compares two files, keeps their text as text, and fits a phone", async () => {
    const files = {
      "a.ged": file("1 NAME Ada /Quill/"),
      "b.ged": file("1 NAME Ada /Quill/ | 1 NOTE <img src=x onerror=alert(1)>"),
    };
    const { page, cwd } = await open(files, "a.ged", PHONE);
    await page.locator("#result h1").waitFor();
    await page.getByLabel("Compare with a newer file").setInputFiles(join(cwd, "b.ged"));
    await page.getByText("Note added: <img src=x onerror=alert(1)>").waitFor();
    expect([await page.locator("img").count(), await page.evaluate("document.documentElement.scrollWidth")]).toEqual([
      0, 360,
    ]);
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
    await page.getByLabel(/^Åsa Lind windows-1252/).check();
    await page.locator("#verdict").getByText("· windows-1252 ·").waitFor();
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
