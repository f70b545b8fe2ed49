import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { file, folderWith, ROOT, zipOf } from "../helpers.js";
import { firefoxPath, openFirefox } from "./firefox.js";

const soon = (read) => expect.poll(read, { timeout: 30_000 });

test.skipIf(!firefoxPath)(
  "in Firefox, the page checks a file, saves a copy, and has plain words for a bad one",
  async () => {
    const tree = file("1 NAME Ren<E2>ee /Quill/ | 1 BIRT | 2 DATE 1871 | 1 DEAT | 2 DATE 1860", "5.5");
    const folder = folderWith({
      "a.ged": tree,
      "b.ged.gz": gzipSync(tree).subarray(0, -12),
      "c.zip": await zipOf([["tree.ged", tree]]),
    });
    const path = join(folder, "a.ged");
    const tab = await openFirefox(folder, pathToFileURL(join(ROOT, "dist/gedcom.html")).href);
    await tab.choose("#file", path);
    await soon(() => tab.text("#result h1")).toBe("The tree has 1 thing to mend or check.");
    await tab.click("[data-press=to-7]");
    const { bytes } = await convert(tree, { to: "7.0" });
    await soon(() => readFileSync(join(folder, "a-7.0.ged"))).toEqual(Buffer.from(bytes));

    const longer = Buffer.concat([Buffer.from("\n"), tree]);
    for (const change of [() => writeFileSync(path, longer), () => writeFileSync(path, "0 HEAD"), () => rmSync(path)]) {
      change();
      await tab.click("[data-press=to-7]");
      await soon(() => tab.text("#failure")).toMatch(/^a\.ged: it was changed or moved .* choose the file again$/);
    }
    await tab.choose("#file", join(folder, "b.ged.gz"));
    await soon(() => tab.text("#failure")).toBe(
      "b.ged.gz: the gzip file is damaged or incomplete: download or copy it again",
    );
    await tab.choose("#file", join(folder, "c.zip"));
    await soon(() => tab.text("#result h1")).toBe("The tree has 1 thing to mend or check.");
  },
);
