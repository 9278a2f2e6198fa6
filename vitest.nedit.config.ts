import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests-nedit/**/*.test.ts"],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    globalSetup: "tests/build-command.ts",
  },
});
