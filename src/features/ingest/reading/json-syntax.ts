// Turns text into JSON. Engines word their errors differently and quote the file, so jsonc-parser locates a fault.
import { printParseErrorCode, visit, type ParseErrorCode } from "jsonc-parser";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { lineAt } from "../../../text/strings";
import type { ExportFile } from "../export";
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

function checkDepth(path: string, text: string, firstLine: number): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') at = endOfString(text, at);
    else if (char === "]" || char === "}") depth--;
    else if ((char === "[" || char === "{") && ++depth > MAX_DEPTH)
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

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ColonExpected: 'a ":"',
  CommaExpected: 'a "," or a closing bracket',
  CloseBraceExpected: 'a "," or a "}"',
  CloseBracketExpected: 'a "," or a "]"',
  EndOfFileExpected: "the end of the file",
  UnexpectedEndOfString: "text that ends in a quote on the same line",
  InvalidCharacter: "text without tabs or other control characters",
  InvalidEscapeCharacter: "text in which each backslash is doubled",
};

/** Where text first stops being JSON, and what should have stood there. */
function findFault(text: string): { at: number; expected: string } {
  let fault: { at: number; expected: string } | undefined;
  const onError = (code: ParseErrorCode, at: number): void => {
    fault ??= { at, expected: EXPECTED[printParseErrorCode(code)] ?? "a value, or a key in double quotes" };
  };
  visit(text, { onError }, { disallowComments: true });
  return fault ?? { at: 0, expected: "a value" };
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
export async function parseJson(path: string, text: string, pace: Pace): Promise<Pick<ExportFile, "json" | "lines">> {
  const firstLine = /^\s*(\{.*\})[ \t]*\n\s*\{/.exec(text)?.[1];
  if (!firstLine || parsed(firstLine) === undefined) return { json: parseDocument(path, text) };
  const filled = [...text.split("\n").entries()].filter(([, line]) => line.trim());
  return {
    json: await flatMapPaced(filled, pace, ([index, line]) => [parseDocument(path, line, index + 1)]),
    lines: filled.map(([index]) => index + 1),
  };
}
