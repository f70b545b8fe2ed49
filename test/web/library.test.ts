import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { convert, diff, extract, lint, redact, validate } from "../../src/index.js";
import { file, ROOT, zipOf } from "../helpers.js";
import { executablePath, launch } from "./browser.js";

test.skipIf(!executablePath)(
  "the browser's library bundles with no Node module, and does each job in Chromium as in Node",
  async () => {
    const stdin = { contents: 'export * from "gedcom-tools-cli/browser";', resolveDir: ROOT };
    const { outputFiles } = await build({
      stdin,
      bundle: true,
      platform: "browser",
      globalName: "gedcom",
      write: false,
    });
    const inputs = [
      readFileSync(`${ROOT}/samples/faulty.ged`),
      readFileSync(`${ROOT}/samples/utf-16.ged`),
      await zipOf([["a.ged", file("1 NAME <CC><E0><F0><F4><E0> /<C1><E5><EB><EE><E2><E0>/", "5.5.1", "ANSI")]]),
    ];
    const jobs = `async (gedcom, input, other) => JSON.stringify([
    await gedcom.validate(input),
    await gedcom.lint(input, { config: { houseRules: [{ name: "sexed", at: "INDI", require: "SEX" }] } }),
    await gedcom.convert(input, { to: "7.0" }),
    await gedcom.redact(input),
    await gedcom.extract(input, { ancestors: ["@I1@"] }),
    await gedcom.diff(input, other),
  ].map(({ bytes, ...rest }) => [rest, bytes && Array.from(bytes)]))`;
    const browser = await launch();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: outputFiles[0].text });
      const inNode = new Function(`return ${jobs}`)();
      for (const input of inputs) {
        const inBrowser = await page.evaluate(
          `(${jobs})(gedcom, new Blob([Uint8Array.from([${[...input]}])]), Uint8Array.from([${[...inputs[0]]}]))`,
        );
        expect(inBrowser).toBe(await inNode({ validate, lint, convert, redact, extract, diff }, input, inputs[0]));
      }
      const bytes = `Uint8Array.from([${[...inputs[0]]}])`;
      expect(
        await page.evaluate(`gedcom.write(gedcom.read(${bytes})).then(({ bytes }) => new TextDecoder().decode(bytes))`),
      ).toBe(String(inputs[0]));
      expect(await page.evaluate(`gedcom.lint(${bytes}, { signal: AbortSignal.abort("enough") }).catch(String)`)).toBe(
        "enough",
      );
      expect(await page.evaluate('gedcom.validate("a.ged").catch(({ code }) => code)')).toBe("invalid-argument");
    } finally {
      await browser.close();
    }
  },
);
