import { appendFileSync, readdirSync, writeFileSync } from "node:fs";
import { build, context } from "esbuild";
import { compactBundle } from "./scripts/bundle/compact.mjs";
import { noticesOf, sourcesOf } from "./scripts/bundle/notices.mjs";
import { bundling } from "./scripts/bundling.mjs";

const watch = process.argv.includes("--watch");

const plugin = {
  ...bundling,
  entryPoints: ["src/main.ts"],
  outfile: "main.js",
  format: "cjs",
  platform: "browser",
  external: ["obsidian"],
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
  minifySyntax: true,
  charset: "ascii",
  metafile: true,
  mainFields: ["module", "main"],
  banner: { js: "#!/usr/bin/env node" },
};

if (watch) {
  for (const options of [plugin, styles, commandLine]) await (await context(options)).watch();
} else {
  const [code, { metafile }] = await Promise.all([compactBundle(plugin), build(commandLine), build(styles)]);
  writeFileSync(plugin.outfile, code);
  appendFileSync(commandLine.outfile, noticesOf(sourcesOf(metafile)));
}
