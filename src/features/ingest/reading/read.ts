import { sum } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { checkFileSize } from "../../../commands/input";
import { hash } from "../../../text/bytes";
import { compareText } from "../../../text/strings";
import { extensionOf, stemOf } from "../../../vault/paths";
import type { Contents, Export, ExportFile } from "../export";
import { FORMATS } from "../formats";
import { decodeExport } from "./decode";
import { parseJson } from "./json-syntax";
import { mistake } from "./limits";
import { readTabs } from "./workbook";

const DATA_FILES = ["json", "db", "csv", "tsv"];

async function toSource(path: string, bytes: Uint8Array, pace: Pace): Promise<ExportFile | undefined> {
  checkFileSize(path, bytes.length);
  const tabs = await readTabs(path, bytes);
  if (tabs) return { path, text: "", tabs, pace };
  // What is copied out of a chat comes in a code fence. Its lines are left empty, so that line numbers hold.
  const text = decodeExport(path, bytes)?.replace(/^```\w*(\n[^]*\n)```\s*$/, "$1");
  const extension = extensionOf(path);
  if (text?.trim()) {
    const isJson =
      /^\s*(\{\s*("|\}|$)|\[\s*[{\]]|\[\s*\[\s*\[)/.test(text) || (extension === "json" && /^\s*[[{]/.test(text));
    await pace();
    return { path, text, pace, ...(isJson && (await parseJson(path, text, pace))) };
  }
  if (!DATA_FILES.includes(extension)) return undefined;
  throw mistake(path, "line 1", `expected an export, but the file is ${text === undefined ? "not text" : "empty"}`);
}

function lastDateIn({ sessions = [], kills = [], awards = [], rolls = [] }: Contents): string {
  let last = "";
  for (const { date = "" } of [...sessions, ...kills, ...awards]) if (date > last) last = date;
  for (const { time = "" } of rolls) if (time > last && time.includes("-")) last = time;
  return last;
}

/** What one export says. Undefined if it is in no format that we know. */
export async function readExport(given: string, bytes: Uint8Array, pace: Pace): Promise<Export | undefined> {
  await pace();
  const source = await toSource(given, bytes, pace);
  await pace();
  const format = source && FORMATS.find((candidate) => candidate.recognises(source));
  if (source && !format && source.json === undefined && extensionOf(given) === "json")
    throw mistake(given, "line 1", 'this is not valid JSON: expected a "{" or a "["');
  if (!format) return undefined;
  const contents = await format.read(source);
  const origin = hash(format.id + nameOf(given)).slice(-6);
  return { ...contents, path: given, format: format.id, origin, asOf: contents.exportedAt ?? lastDateIn(contents) };
}

function nameOf(path: string): string {
  return stemOf(path.replaceAll("\\", "/")).toLowerCase();
}

/** How much an export holds. Campaigns only grow, so of two editions that end on one date the fuller is the later. */
function fullness({ sheets = [], sessions = [], kills = [], rolls = [], awards = [] }: Export): number {
  const levels = sum(sheets.map(({ properties }) => Number(properties.level) || 1));
  return levels + sessions.length + kills.length + rolls.length + awards.length;
}

/** Oldest first. Where their contents do not tell, their names do: "party old", "party", "party (2)", "party (10)". */
export function inOrderOfAge(exports: readonly Export[]): Export[] {
  const isSetAside = ({ path }: Export): number => Number(/(\b|_)(old|older|bak|backups?|archived?)(\b|_)/i.test(path));
  const copyNumber = ({ path }: Export): number => Number(/\((\d+)\)$/.exec(nameOf(path))?.[1] ?? 0);
  const numbered = ({ path }: Export): string => nameOf(path).replace(/\d+/g, (digits) => digits.padStart(12, "0"));
  return [...exports].sort(
    (a, b) =>
      compareText(a.asOf, b.asOf) ||
      isSetAside(b) - isSetAside(a) ||
      copyNumber(a) - copyNumber(b) ||
      fullness(a) - fullness(b) ||
      compareText(numbered(a), numbered(b)) ||
      compareText(a.path, b.path),
  );
}
