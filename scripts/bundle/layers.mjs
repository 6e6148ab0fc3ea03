// esbuild defers each module behind an `import()` by a wrapper of its own, which costs bytes and stops inlining. The
// plugin needs only three layers: what loads with it, what its first use loads, and the SDK. Within one, scope is flat.
import { readFile } from "node:fs/promises";
import { basename, relative } from "node:path";
import { findNodeAt } from "acorn-walk";
import { build } from "esbuild";
import { replaceNodes, textOf, treeOf } from "./edit.mjs";
import { sourcesOf } from "./notices.mjs";

const OWN_LAYER = "src/model/client.ts";

/** `h(tag, props, child)` is shorter than the automatic runtime's `jsx(tag, { children })`. */
const CLASSIC_JSX = `/** @jsxRuntime classic @jsx __h @jsxFrag __Fragment */
  import { h as __h, Fragment as __Fragment } from "preact";`;

/** Points every `import()` at one module, which gathers all their targets. */
function gatherImports({ inputs }) {
  const lazyIn = (file) =>
    inputs[file].imports.filter(({ kind, path }) => kind === "dynamic-import" && path !== OWN_LAYER);
  const ours = Object.keys(inputs).filter((file) => file.startsWith("src/"));
  const targets = [...new Set(ours.flatMap(lazyIn).map(({ path }) => path))].sort();
  const modules = {
    "first-use": targets.map((path, i) => `export * as m${i} from "./${path}";`).join(""),
    "first-use-loader": 'export default async (name) => (await import("first-use"))[name];',
  };
  return {
    name: "gather-imports",
    setup(build) {
      build.onResolve({ filter: /^first-use/ }, ({ path }) => ({ path, namespace: "layer" }));
      build.onLoad({ filter: /./, namespace: "layer" }, ({ path }) => ({ contents: modules[path], resolveDir: "." }));
      build.onLoad({ filter: /\.tsx?$/, namespace: "file" }, async ({ path }) => {
        const file = relative(".", path).replaceAll("\\", "/");
        if (!ours.includes(file)) return undefined;
        let contents = await readFile(path, "utf8");
        if (lazyIn(file).length > 0) contents += '\nimport __load from "first-use-loader";';
        for (const { path: target, original } of lazyIn(file)) {
          const gathered = `__load("m${targets.indexOf(target)}")`;
          contents = contents.replace(/(?<!typeof )import\("(.+?)"\)/g, (call, given) =>
            given === original ? gathered : call,
          );
        }
        return file.endsWith("x") ? { contents: CLASSIC_JSX + contents, loader: "tsx" } : { contents, loader: "ts" };
      });
    },
  };
}

/** The plugin as ES modules by name, the names of those that load with it, and the files that they were made from. */
export async function splitIntoLayers(options) {
  const inMemory = { ...options, format: "esm", outfile: undefined, outdir: "layers", metafile: true, write: false };
  const plugins = [...options.plugins, gatherImports((await build(inMemory)).metafile)];
  const { outputFiles, metafile } = await build({
    ...inMemory,
    plugins,
    splitting: true,
    minify: true,
    legalComments: "none",
  });

  const atStart = new Set(["layers/main.js"]);
  for (const chunk of atStart) {
    for (const { path, kind, external } of metafile.outputs[chunk].imports)
      if (kind === "import-statement" && !external) atStart.add(path);
  }
  return {
    chunks: new Map(outputFiles.map(({ path, text }) => [basename(path), text])),
    atStart: new Set([...atStart].map((path) => basename(path))),
    sources: sourcesOf(metafile),
  };
}

/** esbuild defers a CommonJS module whole, where it would lift each declaration out of an ES module. */
function asCommonJs(code) {
  const list = treeOf(code).body.findLast(({ type }) => type === "ExportNamedDeclaration");
  const members = list.specifiers.map(({ exported, local }) => `${exported.name}: ${local.name}`);
  return replaceNodes(code, [[list, `module.exports = { ${members.join()} };`]]);
}

export async function joinLayers(chunks, options) {
  const fromMemory = {
    name: "layers",
    setup(build) {
      build.onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ path }) => ({ path: basename(path), namespace: "layer" }));
      build.onLoad({ filter: /./, namespace: "layer" }, ({ path }) => ({
        contents: path.startsWith("first-use") ? asCommonJs(chunks.get(path)) : chunks.get(path),
        resolveDir: ".",
      }));
    },
  };
  const { outputFiles } = await build({
    ...options,
    entryPoints: ["./main.js"],
    plugins: [fromMemory],
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * An engine parses a deferred function at load, and again at its first call, which for the first-use layer would stall
 * the app. One that stands in brackets is compiled, though not run, from the first parse.
 */
export function parsedOnce(code) {
  const isLayer = (type, { start, end }) => type === "ArrowFunctionExpression" && end - start > code.length / 2;
  const { node } = findNodeAt(treeOf(code), undefined, undefined, isLayer);
  const params = node.params.map((param) => textOf(code, param));
  return replaceNodes(code, [[node, `(function(${params})${textOf(code, node.body)})`]]);
}
