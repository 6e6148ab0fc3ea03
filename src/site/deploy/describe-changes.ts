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
  if (lines.length > MOST_LINES) shown.push(`and ${count(lines.length - MOST_LINES, "more line")}`);
  return shown.map((line) => `  ${sign} ${line}`);
}

function changedLines(path: string, online: Files, site: Files): string[] {
  const [before, after] = [new Set(linesOf(online.get(path))), new Set(linesOf(site.get(path)))];
  const gained = [...after].filter((line) => !before.has(line));
  const lost = [...before].filter((line) => !after.has(line));
  return [nameOf(path, site), ...atMost("+", gained), ...atMost("-", lost)];
}

export async function describeChanges(changes: Changes, online: Files, site: Files, pace: Pace): Promise<string> {
  const sections: [heading: string, paths: string[], describe: (path: string) => string[]][] = [
    ["New pages", changes.added, (path) => [nameOf(path, site)]],
    ["Changed pages", changes.changed, (path) => changedLines(path, online, site)],
    ["Pages taken down", changes.removed, (path) => [nameOf(path, online)]],
  ];
  const lines: string[] = [];
  for (const [heading, paths, describe] of sections) {
    const pages = paths.filter(isPage);
    if (pages.length > 0) lines.push(`${heading}:`);
    for (const path of pages.slice(0, MOST_PAGES)) {
      await pace();
      lines.push(...describe(path).map((line) => `  ${line}`));
    }
    if (pages.length > MOST_PAGES) lines.push(`  and ${pages.length - MOST_PAGES} more`);
  }
  const rest = [...changes.added, ...changes.changed].filter((path) => !isPage(path));
  const pictures = rest.filter((path) => isImagePath(path) && !/(^|\/)assets\//.test(path)).length;
  if (pictures > 0) lines.push(`New picture files: ${pictures}`);
  if (rest.length > pictures)
    lines.push(`Other new or changed files, such as the search index and sealed text: ${rest.length - pictures}`);
  return lines.join("\n");
}
