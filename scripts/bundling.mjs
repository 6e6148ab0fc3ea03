// Bundler settings shared by the release build and the browser tests.
import { readFile } from "node:fs/promises";

/** Inlines `file?raw` and `file?inline`, as vitest does by itself. */
const assets = {
  name: "assets",
  setup(build) {
    build.onResolve({ filter: /\?(raw|inline)$/ }, async ({ path, resolveDir, kind }) => {
      const [file, namespace] = path.split("?");
      const found = await build.resolve(file, { resolveDir, kind });
      return found.errors.length ? found : { path: found.path, namespace };
    });
    for (const [namespace, loader] of Object.entries({ raw: "text", inline: "dataurl" })) {
      build.onLoad({ filter: /./, namespace }, async ({ path }) => ({
        contents: await readFile(path),
        loader,
        watchFiles: [path],
      }));
    }
  },
};

/** gray-matter ships an `eval` engine and a second YAML parser, and wants `fs` and `Buffer`, which mobile lacks. */
const tameGrayMatter = {
  name: "tame-gray-matter",
  setup(build) {
    build.onLoad({ filter: /gray-matter[\\/].*\.js$/ }, async ({ path }) => {
      if (path.endsWith("engines.js")) return { contents: "module.exports = {};" };
      const source = await readFile(path, "utf8");
      return { contents: source.replace("require('fs')", "{}").replace("Buffer.from(input)", "input") };
    });
  },
};

/** Library modules that nothing here can reach but that tree-shaking cannot drop, each with what stands in for it. */
const UNREACHED = [
  // The table for writing named HTML entities. We only read them.
  [/entities[\\/].*encode-html\.js$/, "export default new Map();"],
  // A subclass for each of the API's error codes. We go by the status, for which the SDK has its general classes.
  [/@anthropic-ai[\\/].*error-classes\.mjs$/, "export const ERROR_CODE_CLASSES = new Map();"],
  // ajv's discriminator keyword, which is off.
  [/ajv[\\/].*discriminator[\\/]index\.js$/, ""],
];

const dropUnreached = {
  name: "drop-unreached",
  setup(build) {
    for (const [filter, contents] of UNREACHED) build.onLoad({ filter }, () => ({ contents }));
  },
};

export const bundling = {
  bundle: true,
  target: "es2022",
  charset: "utf8",
  jsx: "automatic",
  jsxImportSource: "preact",
  logLevel: "warning",
  plugins: [assets, tameGrayMatter, dropUnreached],
};
