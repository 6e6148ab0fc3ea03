// The chapters that a session log opens.
import type { Campaign } from "../../campaign/campaign";
import { folderForNew } from "../../campaign/editing/new-note";
import { chaptersOf, sessionsOf } from "../../campaign/sessions/sessions";
import { readNumeral } from "../../conventions/session-number";
import type { LoggedSession } from "./export";
import type { Filing } from "./merging/filing";
import { withoutSecrets } from "./secrets";

const NUMERAL = String.raw`([IVXLC]+|\d+)`;
const CHAPTER_RULE = new RegExp(
  String.raw`(?:^[ \t]*[-*] )?[-–—=]{2,} *Chapter +${NUMERAL}\b([^\n]{0,80}?)[-–—=]{2,} *\n?`,
  "gim",
);
const CHAPTER_BEGINS = new RegExp(String.raw`\bChapter +${NUMERAL} +begins\b`, "gi");

export function withoutChapterRules(text: string): string {
  return text.replace(CHAPTER_RULE, "").trim();
}

interface LoggedChapter {
  number: number;
  /** As in `--- Chapter II: The Thaw ---`. */
  title?: string;
}

/** Makes the function that gives a chapter's note, and makes that note if there is none. */
export function createChapters(filing: Filing): (chapter: LoggedChapter) => string | undefined {
  const { campaign } = filing;
  const paths = new Map<number, string | undefined>(
    chaptersOf(campaign).map(({ number, entity }) => [number, entity.path]),
  );
  return ({ number, title }) => {
    const chapter = { type: "chapter", name: title ? `Chapter ${number} - ${title}` : `Chapter ${number}` };
    const wanted = {
      ...chapter,
      id: `chapter-${number}`,
      folder: folderForNew(campaign, chapter),
      initial: { sort_order: number },
    };
    if (!paths.has(number)) paths.set(number, filing.file(wanted));
    return paths.get(number);
  };
}

/** The chapter of each logged session: the one that it or an earlier session opened. A log may start in mid-campaign. */
export function chaptersLogged(
  campaign: Campaign,
  sessions: readonly LoggedSession[],
): Map<LoggedSession, LoggedChapter> {
  const before = sessionsOf(campaign).filter(({ number, chapter }) => chapter && number < (sessions[0]?.number ?? 0));
  let chapter: LoggedChapter = { number: before.at(-1)?.chapter?.number ?? 1 };
  return new Map(
    sessions.map((session) => {
      const text = withoutSecrets(campaign, session.text);
      const opened = [CHAPTER_RULE, CHAPTER_BEGINS].flatMap((pattern) => [...text.matchAll(pattern)]);
      const [, numeral = "", rest = ""] = opened[0] ?? [];
      const number = readNumeral(numeral);
      if (number !== undefined) chapter = { number, title: /^ *[-–—:.] *(\S.*?) *$/.exec(rest)?.[1] };
      return [session, chapter];
    }),
  );
}
