import { ofType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { createMatcher } from "../campaign/mentions";
import { LOG_REGION } from "../campaign/record";
import { readNumeral } from "../campaign/session-number";
import { chaptersOf, sessionsOf } from "../campaign/sessions";
import { openNames } from "../campaign/view/visibility";
import { folderFor } from "../schema/schema";
import { escapeMarkdown } from "../vault/markdown";
import { folderOf, joinPath } from "../vault/paths";
import type { Filing } from "./filing";
import type { Table } from "./table";

const CHAPTER_RULE = /-{2,}\s*Chapter\s+([IVXLC]+|\d+)\s*-{2,} */i;
const CHAPTER_BEGINS = /\bChapter\s+([IVXLC]+|\d+)\s+begins\b/i;

/** Makes the function that turns a log's text into Markdown, with the first mention of each note linked. */
function createLinker(campaign: Campaign, filing: Filing): (text: string) => string {
  const match = createMatcher(
    ofType(campaign, "entity").flatMap((entity) => openNames(entity).map((name) => [name, entity] as const)),
  );
  return (text) => {
    const linked = new Set<Entity>();
    let markdown = "";
    let from = 0;
    for (const { start, end, matches } of match(text)) {
      const [entity] = matches;
      if (!entity || matches.length > 1 || linked.has(entity)) continue;
      linked.add(entity);
      markdown += escapeMarkdown(text.slice(from, start)) + filing.link(entity.path, text.slice(start, end));
      from = end;
    }
    return markdown + escapeMarkdown(text.slice(from));
  };
}

export function sessionName(number: number): string {
  return `Session ${String(number).padStart(2, "0")}`;
}

export function fileSessions(campaign: Campaign, filing: Filing, table: Table): void {
  const link = createLinker(campaign, filing);
  const chapters = new Map<number, string | undefined>();
  function chapterPath(number: number): string | undefined {
    const name = `Chapter ${number}`;
    const existing = chaptersOf(campaign).find((chapter) => chapter.number === number)?.entity;
    const folder = joinPath(folderFor(campaign.schema, "chapter"), name);
    if (!chapters.has(number)) {
      chapters.set(
        number,
        existing?.path ??
          filing.file({ id: `chapter-${number}`, type: "chapter", folder, name, properties: { sort_order: number } }),
      );
    }
    return chapters.get(number);
  }

  let chapter = 1;
  const sessions = [...new Map(table.sessions.map((session) => [session.number, session])).values()];
  for (const { number, date, inGameDate, text } of sessions.sort((a, b) => a.number - b.number)) {
    chapter = readNumeral((CHAPTER_RULE.exec(text) ?? CHAPTER_BEGINS.exec(text))?.[1] ?? "") ?? chapter;
    const path = chapterPath(chapter);
    filing.file({
      id: `session-${date ?? "undated"}-${number}`,
      type: "session",
      folder: joinPath(path ? folderOf(path) : "", folderFor(campaign.schema, "session")),
      name: sessionName(number),
      existing: sessionsOf(campaign).find((session) => session.number === number)?.entity,
      initial: { canon_status: "AUTHORITATIVE" },
      properties: {
        session_number: number,
        chapter: path && filing.link(path),
        status: "played",
        play_date: date,
        in_game_date: inGameDate,
      },
      region: { name: LOG_REGION, heading: "Log", content: link(text.replace(CHAPTER_RULE, "").trim()) },
    });
  }
}
