// `npm run bench` runs every benchmark. `npm run bench -- plugin` runs one, and passes on any further arguments.
import { installAndBuild, node } from "../../scripts/setup.mjs";

installAndBuild();

const BENCHMARKS = {
  commands: "tests/bench/commands.mjs",
  plugin: "dist/bench-plugin.mjs",
  editor: "dist/bench-editor.mjs",
  ingest: "tests/bench/ingest.mjs",
  "large-note": "tests/bench/large-note.mjs",
  prose: "tests/bench/prose.mjs",
};

// These share the browser tests' TypeScript helpers, which Node cannot import as they are.
const { build } = await import("esbuild");
await build({
  entryPoints: { "bench-plugin": "tests/bench/plugin.ts", "bench-editor": "tests/bench/editor.ts" },
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  // The build's own scripts find their packages from where they stand.
  plugins: [
    {
      name: "scripts",
      setup: ({ onResolve }) =>
        onResolve({ filter: /\/scripts\// }, ({ path }) => ({ path: path.slice("../".length), external: true })),
    },
  ],
});

const [chosen, ...args] = process.argv.slice(2);
if (chosen && !BENCHMARKS[chosen]) throw new Error(`Choose one of ${Object.keys(BENCHMARKS).join(", ")}.`);
for (const [name, file] of Object.entries(BENCHMARKS)) {
  if (chosen && chosen !== name) continue;
  console.log(`\n${name}`);
  node(file, ...args);
}
