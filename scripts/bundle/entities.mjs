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
  const root = { next: [] };
  for (const [, value, names] of table.matchAll(/([^]+?)\0(.+?)\0/g)) {
    for (const name of names.split(" ")) {
      let node = root;
      for (const character of name) node = node.next[character.charCodeAt(0)] ??= { next: [] };
      node.value = value;
    }
  }
  const words = [];
  const add = ({ value = "", next }) => {
    const [at, keys] = [words.length, Object.keys(next)];
    const header = ((value && value.length + 1) << 14) | (keys.length << 7);
    const end = words.push(header, ...value.split("").map((unit) => unit.charCodeAt(0)), ...keys, ...keys);
    keys.forEach((key, i) => (words[end - keys.length + i] = add(next[key])));
    return at;
  };
  add(root);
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
