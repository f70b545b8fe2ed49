import { existsSync } from "node:fs";
import { chromium } from "playwright-core";

export const executablePath = [process.env.CHROMIUM, "/usr/bin/chromium", "/usr/bin/chromium-browser"].find(
  (path) => path && existsSync(path),
);

/** Emulating a graphics card, and starting a spare renderer, would double the time of these tests. */
export const launch = () =>
  chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-software-rasterizer", "--renderer-process-limit=1"],
  });
