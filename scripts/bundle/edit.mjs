import { parse } from "acorn";

export const treeOf = (code) => parse(code, { ecmaVersion: "latest", sourceType: "module" });

export const textOf = (code, { start, end }) => code.slice(start, end);

/** Applies `[node, text]` pairs to the code that the nodes were parsed from. Of two that nest, the outer one wins. */
export function replaceNodes(code, edits) {
  let [result, at] = ["", 0];
  for (const [{ start, end }, text] of edits.toSorted(([a], [b]) => a.start - b.start || b.end - a.end)) {
    if (start < at) continue;
    result += code.slice(at, start) + text;
    at = end;
  }
  return result + code.slice(at);
}
