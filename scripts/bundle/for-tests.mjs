import { basename } from "node:path";
import { build } from "esbuild";
import { pruneLibraries } from "./prune.mjs";
import { UNREACHED } from "./unreached.mjs";

const USES = Object.assign({}, ...Object.values(UNREACHED).map(({ uses }) => uses));
const PREFIX = "\0pruned/";

const fileOf = (module) => module.replace(/\W+/g, "_");

async function bundleLibraries() {
  const entries = {
    name: "entries",
    setup(build) {
      build.onResolve({ filter: /^uses:/ }, ({ path }) => ({ path: path.slice(5), namespace: "uses" }));
      build.onLoad({ filter: /./, namespace: "uses" }, ({ path }) => ({
        contents: `export { ${USES[path]} } from "${path}";`,
        resolveDir: ".",
      }));
    },
  };
  const { outputFiles } = await build({
    entryPoints: Object.keys(USES).map((module) => ({ in: `uses:${module}`, out: fileOf(module) })),
    plugins: [entries, pruneLibraries],
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "pruned",
    write: false,
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}

/** For vitest: `src` gets each library as it is released, so a call to a pruned part fails a test. Tests get it whole. */
export function prunedLibraries() {
  let files;
  return {
    name: "pruned-libraries",
    enforce: "pre",
    resolveId(id, importer = "") {
      if (importer.startsWith(PREFIX)) return PREFIX + basename(id);
      return id in USES && !/node_modules|\.test\.tsx?$/.test(importer) ? `${PREFIX}${fileOf(id)}.js` : undefined;
    },
    load: async (id) => (id.startsWith(PREFIX) ? (await (files ??= bundleLibraries())).get(basename(id)) : undefined),
  };
}
