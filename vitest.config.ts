import { defineConfig } from "vitest/config";

export default defineConfig({
  // The time limit only catches a hang; speed is measured by the benchmarks.
  test: {
    include: ["tests/**/*.test.ts"],
    testTimeout: 120_000,
    isolate: false,
    maxWorkers: "100%",
    globalSetup: "tests/build-command.ts",
  },
});
