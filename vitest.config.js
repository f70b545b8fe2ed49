import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** These replace one of Node's modules, and so need the source, loaded for them alone. */
const MOCKING = ["test/node/rename.test.ts"];

// Several tests start the built command, a browser or the Python judge.
export default defineConfig({
  test: {
    chaiConfig: { truncateThreshold: 400 },
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "mocking", include: MOCKING } },
      {
        extends: true,
        test: {
          name: "all",
          include: ["test/**/*.test.ts"],
          exclude: MOCKING,
          // Loading the source anew for each file would take longer than most of the tests.
          isolate: false,
          // The library is tested as it is built, which also runs several times as fast as vitest's form of the source.
          alias: [
            {
              find: /^(\.\.\/)+src\/index\.js$/,
              replacement: fileURLToPath(new URL("dist/index.js", import.meta.url)),
            },
          ],
          server: { deps: { external: [/\/dist\//] } },
        },
      },
    ],
  },
});
