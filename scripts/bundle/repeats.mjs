// Gives a name to each constant that the code repeats often enough to pay for one.
import { fullAncestor } from "acorn-walk";
import { replaceNodes, textOf, treeOf } from "./edit.mjs";

const NAME_LENGTH = 3;

/** Built-in functions that need no `this`. */
const BUILT_IN =
  /^(Object\.(assign|entries|fromEntries|keys|values)|Math\.\w+|Array\.isArray|JSON\.(parse|stringify))$/;

/** `({ path }) => path` and `(note) => note.path`, as they are minified. */
const GETTER = /^(?:\(\{\w+:(\w+)\}\)=>\1|(\w+)=>\2(?:\.\w+)+)$/;

/** A global or sticky pattern remembers where it stopped, though `replace` starts a global one afresh. */
function isStateless(node, { callee, arguments: given }) {
  const isReplaced = given?.[0] === node && /^replace(All)?$/.test(callee.property?.name);
  return !(isReplaced ? /y/ : /[gy]/).test(node.regex.flags);
}

function isConstant(node, parent, text) {
  if (node.regex) return isStateless(node, parent);
  if (node.type === "ArrowFunctionExpression") return GETTER.test(text);
  if (node.type === "MemberExpression") return BUILT_IN.test(text);
  if (node.operator === "void") return text === "void 0";
  // Engines know `typeof x === "string"` by sight, and readers `require("obsidian")`.
  const isKnown =
    parent?.callee?.name === "require" || [parent?.left, parent?.right].some((side) => side?.operator === "typeof");
  return node.type === "Literal" && typeof node.value === "string" && !parent.directive && !isKnown;
}

export function shareRepeats(code) {
  const uses = new Map();
  fullAncestor(treeOf(code), (node, _, ancestors) => {
    const text = textOf(code, node);
    if (!isConstant(node, ancestors.at(-2), text)) return;
    if (!uses.has(text)) uses.set(text, []);
    uses.get(text).push(node);
  });
  const shared = [...uses].filter(([text, { length }]) => (length - 1) * text.length > (length + 1) * NAME_LENGTH + 2);
  const edits = shared.flatMap(([, nodes], i) => nodes.map((node) => [node, ` __shared${i} `]));
  return `"use strict";const ${shared.map(([text], i) => `__shared${i}=${text}`).join()};${replaceNodes(code, edits)}`;
}
