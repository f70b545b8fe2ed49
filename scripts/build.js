// Plain JavaScript, because it runs as `prepare`, before any tool is known to be installed.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";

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
const { outputFiles } = await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  // Every run needs commander, so it is built in and gets saved bytecode too.
  banner: { js: `/* Includes commander.\n\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/` },
  write: false,
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  define: { "import.meta.url": "__filename" },
});
const script = outputFiles[0].text
  // A script with saved bytecode cannot import, so bin/start.js does it for it.
  .replace(/\bimport\((?="[\w-]+"\))/g, "importModule(")
  // Commander wants this only for commands that are programs of their own, and it is slow to load.
  .replace('require("node:child_process")', "undefined");
writeFileSync("dist/cli.cjs", script);
// Each run adds to what the last saved.
for (const command of ["validate", "lint", "convert --to 7.0"]) {
  spawnSync(process.execPath, ["scripts/save-bytecode.cjs", ...command.split(" "), "samples/faulty.ged"]);
}

execSync("node node_modules/typescript/bin/tsc", { stdio: ["ignore", process.stderr, process.stderr] });
