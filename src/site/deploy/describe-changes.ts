// What a deploy would make public and what it would take back, in words that a GM can check.
import { Parser } from "htmlparser2";
import type { Pace } from "../../basics/pace";
import { fromUtf8 } from "../../text/bytes";
import { count } from "../../text/phrasing";
import { extensionOf, isImagePath } from "../../vault/paths";
import { clip } from "../wording";
import type { Changes } from "./changes";
import type { Files } from "./checked-site";

const MOST_PAGES = 200;
const MOST_LINES = 5;
const LONGEST_LINE = 160;
const INLINE = /^(a|abbr|b|code|del|em|i|mark|s|strong|sub|sup|u)$/;

const isPage = (path: string): boolean => extensionOf(path) === "html";

/** The lines that a reader sees, of which the first is the page's title. */
function linesOf(page: Uint8Array | undefined): string[] {
  let text = "";
  let isCode = false;
  const onTag = (name: string, opens: boolean): void => {
    isCode = opens && (name === "script" || name === "style");
    if (!INLINE.test(name)) text += "\n";
  };
  new Parser({
    onopentagname: (name) => onTag(name, true),
    onclosetag: (name) => onTag(name, false),
    ontext: (words) => void (text += isCode ? "" : words),
  }).end((page && fromUtf8(page)) ?? "");
  return [...new Set(text.split("\n").map((line) => line.trim()))].filter(Boolean);
}

function nameOf(path: string, files: Files): string {
  // A title ends with the site's own.
  const title = linesOf(files.get(path))[0]?.replace(/ · [^·]*$/, "");
  return title ? `${title} (${path})` : path;
}

function atMost(sign: string, lines: string[]): string[] {
  const shown = lines.slice(0, MOST_LINES).map((line) => clip(line, LONGEST_LINE));
  if (lines.length > MOST_LINES) shown.push(`and ${count(lines.length - MOST_LINES, "more sentence")}`);
  return shown.map((line) => `  ${sign} ${line}`);
}

function sentencesOf(page: Uint8Array | undefined): Set<string> {
  const [, ...lines] = linesOf(page);
  return new Set(lines.flatMap((line) => line.replace(/([.!?]) (?=\p{Lu})/gu, "$1\n").split("\n")));
}

/** Each sentence is told once, so that a new entry in the menu does not bury the page that really changed. */
function changeTeller(online: Files, site: Files): (path: string) => string[] {
  const told = new Set<string>();
  function untold(sign: string, here: Set<string>, there: Set<string>): string[] {
    const sentences = [...here].filter((sentence) => !there.has(sentence) && !told.has(sign + sentence));
    for (const sentence of sentences) told.add(sign + sentence);
    return atMost(sign, sentences);
  }
  return (path) => {
    const [before, after] = [sentencesOf(online.get(path)), sentencesOf(site.get(path))];
    const lines = [...untold("+", after, before), ...untold("-", before, after)];
    return lines.length > 0 ? [nameOf(path, site), ...lines] : [];
  };
}

export async function describeChanges(changes: Changes, online: Files, site: Files, pace: Pace): Promise<string> {
  const sections: [heading: string, paths: string[], describe: (path: string) => string[]][] = [
    ["New pages", changes.added, (path) => [nameOf(path, site)]],
    ["Changed pages", changes.changed, changeTeller(online, site)],
    ["Pages taken down", changes.removed, (path) => [nameOf(path, online)]],
  ];
  const lines: string[] = [];
  for (const [heading, paths, describe] of sections) {
    const pages = paths.filter(isPage);
    if (pages.length > 0) lines.push(`${heading}: ${pages.length}`);
    let shown = 0;
    for (const path of pages) {
      await pace();
      const entry = describe(path);
      lines.push(...entry.map((line) => `  ${line}`));
      if (entry.length > 0 && ++shown === MOST_PAGES) break;
    }
    if (shown > 0 && shown < pages.length) lines.push(`  and ${count(pages.length - shown, "more page")}`);
  }
  const rest = [...changes.added, ...changes.changed].filter((path) => !isPage(path));
  const pictures = rest.filter((path) => isImagePath(path) && !/(^|\/)assets\//.test(path)).length;
  if (pictures > 0) lines.push(`New picture files: ${pictures}`);
  if (rest.length > pictures)
    lines.push(`Other new or changed files, such as the search index and sealed text: ${rest.length - pictures}`);
  return lines.join("\n");
}
