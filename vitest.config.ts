import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time limit only catches a hang; speed is measured by the benchmarks.
  test: {
    include: ["tests/**/*.test.ts"],
    testTimeout: 120_000,
    isolate: false,
    // The REPL must not write to the history of whoever runs the tests.
    env: { NMAC_HISTORY: "" },
    maxWorkers: "100%",
    globalSetup: "tests/build-command.ts",
  },
});
