// Takes out of a library what unreached.mjs lists.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ancestor } from "acorn-walk";
import { transform } from "esbuild";
import { replaceNodes, textOf, treeOf } from "./edit.mjs";
import { UNREACHED } from "./unreached.mjs";

const words = (list = "") => list.match(/\S+/g) ?? [];
const isAssigned = (node, { type, left }) => type === "AssignmentExpression" && left === node;

/** The members of the file's compiled TypeScript enums, as numbers, and the code without those that it keeps to itself. */
function withoutEnums(code) {
  const members = [...code.matchAll(/(\w+)\[\1\["(\w+)"\] = (\d+)\]/g)];
  return {
    code: code.replace(/^var (\w+);\n\(function \(\1\) \{[^]*?\}\)\(\1 \|\| \(\1 = \{\}\)\);/gm, ""),
    numbers: members.map(([, name, member, value]) => [`${name}.${member}`, value]),
  };
}

function prune(source, file, { unset, fixed = {}, uncalled, enums }, unsetEverywhere) {
  const { code, numbers } = enums ? withoutEnums(source) : { code: source, numbers: [] };
  const asUnset = (list) => words(list).map((name) => [name, "undefined"]);
  const listed = [...asUnset(unset), ...Object.entries(fixed)];
  const values = new Map([...asUnset(unsetEverywhere), ...numbers, ...listed]);
  const functions = new Set(words(uncalled));
  const unseen = new Set([...listed.map(([name]) => name), ...functions]);
  const edits = [];
  const edit = (name, node, text) => (unseen.delete(name), edits.push([node, text]));

  const nameOf = (node) => textOf(code, node).replace(/\s/g, "");
  const settle = (name, node) => values.has(name) && edit(name, node, values.get(name));
  ancestor(treeOf(code), {
    Identifier(node, _, ancestors) {
      const isShorthand = ancestors.at(-2).shorthand;
      if (values.has(node.name)) edit(node.name, node, (isShorthand ? `${node.name}: ` : "") + values.get(node.name));
    },
    MemberExpression: (node, _, ancestors) => isAssigned(node, ancestors.at(-2)) || settle(nameOf(node), node),
    AssignmentExpression: (node) =>
      settle(nameOf(node.left), Object.hasOwn(fixed, nameOf(node.left)) ? node.right : node),
    CallExpression: (node) => settle(nameOf(node), node) || settle(`${nameOf(node.callee)}()`, node),
    UnaryExpression: (node) => node.operator === "delete" && settle(nameOf(node.argument), node),
    MethodDefinition: (node) => functions.has(node.key.name) && edit(node.key.name, node, ""),
    FunctionDeclaration({ id, body }) {
      if (functions.has(id?.name)) edit(id.name, body, `{ throw new Error("${id.name} is not bundled"); }`);
    },
  });
  if (unseen.size > 0) throw new Error(`${file} has no ${[...unseen].join(", ")}. Correct unreached.mjs.`);
  return replaceNodes(code, edits);
}

function folderOf(name) {
  return join(import.meta.dirname, "../../node_modules", name);
}

function checkVersions() {
  for (const [name, { checked }] of Object.entries(UNREACHED)) {
    const { version } = JSON.parse(readFileSync(join(folderOf(name), "package.json"), "utf8"));
    if (version !== checked)
      throw new Error(
        `${name} is ${version}, but scripts/bundle/unreached.mjs was checked against ${checked}. Read its entry there against the new source, then raise \`checked\`.`,
      );
  }
}

async function javaScriptOf(path) {
  const source = readFileSync(path, "utf8");
  if (!path.endsWith(".ts")) return source;
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
  return (await transform(source, { loader: "ts", tsconfigRaw })).code;
}

async function load(name, path) {
  const { files, unset } = UNREACHED[name];
  const file = path.replaceAll("\\", "/").split(`node_modules/${name}/`).at(-1);
  const cuts = files[file];
  if (typeof cuts === "string") return { contents: cuts };
  if (typeof cuts === "function") return { contents: cuts() };
  if (!cuts && !unset) return undefined;
  const contents = prune(await javaScriptOf(path), `${name}/${file}`, cuts ?? {}, unset);
  // TypeScript may export a type without saying so, which only its own loader forgives.
  return { contents, loader: path.endsWith(".ts") ? "ts" : "js" };
}

/** One run bundles several times. */
const loaded = new Map();

export const pruneLibraries = {
  name: "prune-libraries",
  setup(build) {
    checkVersions();
    for (const [name, { entry }] of Object.entries(UNREACHED)) {
      if (entry) {
        build.onResolve({ filter: new RegExp(`^${name}$`) }, ({ kind }) =>
          build.resolve(`./${entry}`, { resolveDir: folderOf(name), kind }),
        );
      }
      const filter = new RegExp(`node_modules/${name}/.*\\.(m?js|ts)$`.replaceAll("/", "[\\\\/]"));
      build.onLoad({ filter }, ({ path }) => {
        // The command line would sooner start quickly than be small, so it keeps the ready-made table of entities.
        if (build.initialOptions.platform === "node" && path.endsWith("decode-data-html.js")) return undefined;
        if (!loaded.has(path)) loaded.set(path, load(name, path));
        return loaded.get(path);
      });
    }
  },
};
