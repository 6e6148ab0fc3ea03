// The `entities` package ships its table of names as a trie whose offsets do not compress. The names themselves do, so
// the bundle holds those, and builds the trie when it is first imported.
import { BinTrieFlags, decodeHTML, determineBranch, htmlDecodeTree } from "entities/lib/decode.js";

const NAME_CHARACTERS = ";0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** Every name in the package's trie. A few old ones stand both with a semicolon and without. */
export function entityNames(name = "", at = 0) {
  const node = htmlDecodeTree[at];
  const valueLength = (node & BinTrieFlags.VALUE_LENGTH) >> 14;
  if (name.endsWith(";")) return [name];
  const longer = [...NAME_CHARACTERS].flatMap((character) => {
    const next = determineBranch(htmlDecodeTree, node, at + Math.max(1, valueLength), character.charCodeAt(0));
    return next < 0 ? [] : entityNames(name + character, next);
  });
  return valueLength > 0 ? [name, ...longer] : longer;
}

/** Runs in the bundle. A node is a header, its value, the characters that lead on in order, and where each leads. */
function trieOf(table) {
  const parts = table.split("\0");
  const values = new Map();
  for (let i = 1; i < parts.length; i += 2) for (const name of parts[i].split(" ")) values.set(name, parts[i - 1]);
  const names = [...values.keys()].sort();
  const words = [];
  // The names from `from` to `to` share their first `depth` characters.
  const add = (from, to, depth) => {
    const value = names[from].length === depth ? values.get(names[from++]) : "";
    const starts = [];
    for (let i = from; i < to; i++) if (i === from || names[i][depth] !== names[i - 1][depth]) starts.push(i);
    const at = words.push(((value && value.length + 1) << 14) | (starts.length << 7)) - 1;
    for (let i = 0; i < value.length; i++) words.push(value.charCodeAt(i));
    for (const start of starts) words.push(names[start].charCodeAt(depth));
    const links = words.length;
    for (const start of starts) words.push(start);
    for (let i = 0; i < starts.length; i++) words[links + i] = add(starts[i], starts[i + 1] ?? to, depth + 1);
    return at;
  };
  add(0, names.length, 0);
  return new Uint16Array(words);
}

export function entityTable() {
  const names = new Map();
  for (const name of entityNames()) {
    const value = decodeHTML(`&${name}`);
    names.set(value, [...(names.get(value) ?? []), name]);
  }
  const table = [...names.keys()].sort().map((value) => `${value}\0${names.get(value).join(" ")}\0`);
  return `export default (${trieOf})(${JSON.stringify(table.join(""))});`;
}
