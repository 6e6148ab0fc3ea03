import { defineConfig } from "vitest/config";
import { bundling } from "./scripts/bundling.mjs";

export default defineConfig({
  define: bundling.define,
  assetsInclude: ["**/*.wasm"],
  resolve: { alias: [{ find: /^obsidian$/, replacement: "obsidian-test-mocks/obsidian" }] },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  test: {
    include: ["src/**/*.test.{ts,tsx}", "tests/**/*.test.{ts,tsx}"],
    globalSetup: ["tests/support/report-skips.ts"],
    css: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
