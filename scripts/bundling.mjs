// The esbuild settings that the release build, the browser tests and the benchmarks share.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Inlines `file?raw` as text and `file?inline` as a data URL, as vitest does by itself. */
const assets = {
  name: "assets",
  setup(build) {
    build.onResolve({ filter: /\?(raw|inline)$/ }, async ({ path, resolveDir, kind }) => {
      const [file, namespace] = path.split("?");
      const found = await build.resolve(file, { resolveDir, kind });
      return found.errors.length ? found : { path: found.path, namespace };
    });
    for (const [namespace, loader] of Object.entries({ raw: "text", inline: "dataurl" })) {
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: readFileSync(path),
        loader,
        watchFiles: [path],
      }));
    }
  },
};

/**
 * gray-matter asks for Node's `fs` and `Buffer`, which phones lack, and its built-in engines use `eval`, which the plugin
 * directory refuses. It needs none of them, because src/vault/frontmatter.ts hands it text and an engine.
 */
const GRAY_MATTER_STUBS = {
  fs: "module.exports = {};",
  engines: "module.exports = {};",
  "to-file": "module.exports = (content) => ({ content, data: {} });",
};

const grayMatterStubs = {
  name: "gray-matter-stubs",
  setup(build) {
    build.onResolve({ filter: /^fs$|\/(engines|to-file)$/ }, ({ path, importer }) =>
      /node_modules.gray-matter/.test(importer) ? { path: path.split("/").at(-1), namespace: "stub" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "stub" }, ({ path }) => ({ contents: GRAY_MATTER_STUBS[path] }));
  },
};

/**
 * isomorphic-git is bundled in its browser form for both hosts, with a `Buffer` of its own, since phones have none. It
 * needs two packages only to merge and to suggest a branch's name, and they come without a licence text to credit.
 */
const isomorphicGit = {
  name: "isomorphic-git",
  setup(build) {
    const entry = join(dirname(createRequire(import.meta.url).resolve("isomorphic-git")), "index.js");
    build.onResolve({ filter: /^isomorphic-git$/ }, () => ({ path: entry }));
    build.onLoad({ filter: /isomorphic-git.index\.js$/ }, () => ({
      contents: `import { Buffer } from "buffer/";\n${readFileSync(entry, "utf8")}`,
    }));
    build.onResolve({ filter: /^(diff3|clean-git-ref)$/ }, ({ path }) => ({ path, namespace: "unused" }));
    build.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export default {};" }));
  },
};

/**
 * A hash of the source and of the libraries' versions. An export skips the pages whose inputs are unchanged, which is
 * safe only if the same program rendered them, and two builds may share a version number.
 */
function sourceHash() {
  const sources = readdirSync("src", { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.includes(".test."))
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash("sha256");
  for (const path of ["package.json", ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest("hex").slice(0, 16);
}

export const bundling = {
  bundle: true,
  target: "es2022",
  charset: "utf8",
  jsx: "automatic",
  jsxImportSource: "preact",
  define: { SOURCE_HASH: JSON.stringify(sourceHash()) },
  logLevel: "warning",
  plugins: [assets, grayMatterStubs, isomorphicGit],
};
