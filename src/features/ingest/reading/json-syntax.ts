// Turns text into JSON. Engines word their errors differently, and quote the file, so faults are located here.
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { lineAt } from "../../../text/strings";
import type { Source } from "../table";
import { MAX_DEPTH, mistake, tooDeep } from "./limits";

/** The offset of the quote that closes the string opened at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let slashes = 0;
    while (text[end - 1 - slashes] === "\\") slashes++;
    if (slashes % 2 === 0) return end;
  }
  return text.length;
}

const [QUOTE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"[]{}'].map((char) => char.charCodeAt(0));

function checkDepth(path: string, text: string, firstLine: number): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32) continue;
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if ((code === OPEN_LIST || code === OPEN_OBJECT) && ++depth > MAX_DEPTH)
      throw tooDeep(path, firstLine - 1 + lineAt(text, at));
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const SPACE = /[ \t\n]*/y;
const LITERAL = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null/y;

/** Where text stops being JSON, and what should have stood there. */
export function findFault(text: string): { at: number; expected: string } {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    const found = pattern.test(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const takeChar = (char: string): boolean => take(SPACE) && text[at] === char && ++at > 0;
  const takeString = (): boolean => {
    const end = take(SPACE) && text[at] === '"' ? endOfString(text, at) + 1 : at;
    if (parsed(text.slice(at, end)) === undefined) return false;
    at = end;
    return true;
  };

  function items(closer: string): string | undefined {
    if (takeChar(closer)) return undefined;
    do {
      if (closer === "}" && !takeString()) return "a key in double quotes";
      if (closer === "}" && !takeChar(":")) return 'a ":"';
      const expected = value();
      if (expected) return expected;
    } while (takeChar(","));
    return takeChar(closer) ? undefined : `a "," or a "${closer}"`;
  }
  function value(): string | undefined {
    if (takeChar("{")) return items("}");
    if (takeChar("[")) return items("]");
    if (takeString() || take(LITERAL)) return undefined;
    return text[at] === '"' ? "text that ends in a quote on the same line" : "a value";
  }

  const expected = value() ?? "the end of the file";
  take(SPACE);
  return { at, expected };
}

export function parseDocument(path: string, text: string, firstLine = 1): unknown {
  checkDepth(path, text, firstLine);
  const json = parsed(text);
  if (json !== undefined) return json;
  const { at, expected } = findFault(text);
  const cutShort = at >= text.length ? ", but it ends there" : "";
  const line = firstLine - 1 + lineAt(text, at);
  throw mistake(path, `line ${line}`, `this is not valid JSON: expected ${expected}${cutShort}`);
}

/** One JSON document, or one on each line as Foundry keeps its databases. */
export async function parseJson(path: string, text: string, pace: Pace): Promise<Pick<Source, "json" | "lines">> {
  const firstLine = /^\s*(\{.*\})[ \t]*\n\s*\{/.exec(text)?.[1];
  if (!firstLine || parsed(firstLine) === undefined) return { json: parseDocument(path, text) };
  const filled = [...text.split("\n").entries()].filter(([, line]) => line.trim());
  return {
    json: await flatMapPaced(filled, pace, ([index, line]) => [parseDocument(path, line, index + 1)]),
    lines: filled.map(([index]) => index + 1),
  };
}
