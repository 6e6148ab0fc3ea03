// `f=a=>b` is half the length of `function f(a){return b}`, and no minifier dares the change.
import { full, recursive } from "acorn-walk";
import { replaceNodes, textOf, treeOf } from "./edit.mjs";

/** Whether it uses a `this`, `arguments` or `new.target` of its own. */
function needsReceiver({ params, body }) {
  let needs = false;
  const visitors = {
    ThisExpression: () => (needs = true),
    MetaProperty: () => (needs = true),
    Identifier: ({ name }) => (needs ||= name === "arguments"),
    FunctionDeclaration() {},
    FunctionExpression() {},
  };
  for (const node of [...params, body]) recursive(node, undefined, visitors);
  return needs;
}

/** The name that a node uses as a class, if it does. */
function classNameIn(node) {
  if (node.type === "NewExpression") return node.callee.name;
  if (node.property?.name === "prototype") return node.object.name;
  return node.operator === "instanceof" ? node.right.name : node.superClass?.name;
}

/** Writes a module's functions that are only ever called as arrows. They go first, as hoisting had them. */
export function withArrows(code) {
  const tree = treeOf(code);
  const classes = new Set();
  full(tree, (node) => classes.add(classNameIn(node)));
  const plain = tree.body.filter(
    (node) =>
      node.type === "FunctionDeclaration" && !node.generator && !classes.has(node.id.name) && !needsReceiver(node),
  );
  const arrows = plain.map(
    ({ id, async, body }) =>
      `var ${id.name}=${async ? "async" : ""}${code.slice(id.end, body.start)}=>${textOf(code, body)};`,
  );
  return (
    arrows.join("") +
    replaceNodes(
      code,
      plain.map((node) => [node, ";"]),
    )
  );
}
