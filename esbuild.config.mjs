import { readdirSync, writeFileSync } from "node:fs";
import { build, context } from "esbuild";
import { compactBundle } from "./scripts/bundle/compact.mjs";
import { noticesOf, sourcesOf } from "./scripts/bundle/notices.mjs";
import { writeCommandLine } from "./scripts/bundle/quick-start.mjs";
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
  supported: { "dynamic-import": false },
};

if (watch) {
  for (const options of [plugin, styles, commandLine]) await (await context(options)).watch();
} else {
  const [code, { metafile, outputFiles }] = await Promise.all([
    compactBundle(plugin),
    build({ ...commandLine, write: false }),
    build(styles),
  ]);
  writeFileSync(plugin.outfile, code);
  writeCommandLine(commandLine.outfile, outputFiles[0].text, noticesOf(sourcesOf(metafile)));
}
