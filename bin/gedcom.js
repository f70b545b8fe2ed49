#!/usr/bin/env node
// Node 22 and later keep compiled code between runs.
require("node:module").enableCompileCache?.();
try {
  require("../dist/cli.cjs").main();
} catch (error) {
  if (error.code !== "MODULE_NOT_FOUND") throw error;
  // A fresh clone, or a package manager that skipped the build.
  const folder = require("node:path").dirname(__dirname);
  console.error(`gedcom: this copy is not built: run "npm install" and "npm run build" in ${folder}`);
  process.exitCode = 2;
}
