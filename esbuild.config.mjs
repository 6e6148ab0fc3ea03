import { readdirSync } from "node:fs";
import { build, context } from "esbuild";
import { bundling } from "./scripts/bundling.mjs";

const watch = process.argv.includes("--watch");

const plugin = {
  ...bundling,
  entryPoints: ["src/main.ts"],
  outfile: "main.js",
  format: "cjs",
  platform: "browser",
  external: ["obsidian"],
  minify: !watch,
};

// Each component's styles stand beside it.
const sheets = readdirSync("src/ui", { recursive: true }).filter((file) => file.endsWith(".css"));
const styles = {
  stdin: {
    contents: sheets
      .sort()
      .map((file) => `@import "./${file.replaceAll("\\", "/")}";`)
      .join(""),
    resolveDir: "src/ui",
    loader: "css",
  },
  outfile: "styles.css",
  bundle: true,
};

const commandLine = {
  ...bundling,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.js",
  format: "cjs",
  platform: "node",
  // Node compiles the whole file at each start, and is quicker with less of it, in one-byte characters.
  minifyWhitespace: true,
  charset: "ascii",
  mainFields: ["module", "main"],
  banner: { js: "#!/usr/bin/env node" },
};

await Promise.all(
  [plugin, styles, commandLine].map(async (options) => (watch ? (await context(options)).watch() : build(options))),
);
