// Plain JavaScript, because it runs as `prepare`, before any tool is known to be installed.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";

import { buildPage, licencesOf } from "./build-page.js";

// A global install from a git URL runs `prepare` in a clone that has no node_modules.
if (!existsSync("node_modules/esbuild")) {
  execSync("npm install --global=false --prefix . --ignore-scripts --include=dev", { stdio: "inherit" });
}

const { build } = await import("esbuild");
rmSync("dist", { recursive: true, force: true });
const external = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);
const common = { bundle: true, external, platform: "node", target: "node20", logLevel: "warning" };
await build({ ...common, entryPoints: ["src/index.ts"], outdir: "dist", format: "esm", splitting: true });
// The command is one CommonJS file, which Node loads much faster than modules. Its parts still start only when used.
await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.cjs",
  format: "cjs",
  // Node reads all of it at each start.
  minifyWhitespace: true,
  minifySyntax: true,
  // Before 20.19, Node cannot require a library that is only a module, so that one is built in.
  external: external.filter((name) => name !== "double-metaphone"),
  banner: {
    js: `"use strict";
/* Includes double-metaphone.

${readFileSync("node_modules/double-metaphone/license", "utf8")}*/
const ownUrl = require("node:url").pathToFileURL(__filename);`,
  },
  define: { "import.meta.url": "ownUrl" },
});
await build({ entryPoints: ["src/web/report.ts", "src/web/report.css"], outdir: "dist", bundle: true, minify: true });

// Its libraries are built in, since some ask for Node's buffer, which a user's bundler would have to be told to replace.
const browser = await build({
  entryPoints: { index: "src/browser.ts" },
  outdir: "dist/browser",
  bundle: true,
  format: "esm",
  splitting: true,
  metafile: true,
  logLevel: "error",
});
writeFileSync("dist/browser/NOTICE", licencesOf(browser.metafile));

await buildPage(build);

execSync("node node_modules/typescript/bin/tsc", { stdio: ["ignore", process.stderr, process.stderr] });
