import { defineConfig } from "vitest/config";

// Several tests start the built command, a browser or the Python judge.
export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    chaiConfig: { truncateThreshold: 400 },
    // Loading the source anew for each file would take longer than most of the tests.
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
