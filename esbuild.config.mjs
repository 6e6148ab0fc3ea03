import { readdirSync } from "node:fs";
import { build, context } from "esbuild";
import { bundling } from "./scripts/bundling.mjs";
import { licenceNotices } from "./scripts/notices.mjs";

const watch = process.argv.includes("--watch");

const program = { ...bundling, format: "cjs", legalComments: "none", plugins: [...bundling.plugins, licenceNotices] };

// esbuild runs the modules behind an `import()` only when it is first called, so the plugin starts quickly.
const plugin = {
  ...program,
  entryPoints: ["src/main.ts"],
  outfile: "main.js",
  platform: "browser",
  external: ["obsidian", "@codemirror/*"],
  minify: !watch,
};

const commandLine = {
  ...program,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.js",
  platform: "node",
  mainFields: ["module", "main"],
  // The image codecs are handed their WebAssembly, and never use their own address to look for it.
  define: { ...program.define, "import.meta.url": '"file:///"' },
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

for (const options of [plugin, commandLine, styles]) {
  if (watch) await (await context(options)).watch();
  else await build(options);
}
