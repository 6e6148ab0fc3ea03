import type { Page, PlayerView, SessionView } from "../../../audience/player-view";
import { hasRecord, sentencesIn, wholeText, type Sentence } from "../../../audience/prose/sentences";
import { SOURCE } from "../../../audience/prose/sources";
import { memo } from "../../../basics/collections";
import { clipped, extract, ownSummary, quoted, storyOf } from "../extract";
import { headline } from "../headlines";
import {
  castOf,
  isA,
  killLines,
  killsIn,
  killSource,
  recordExcerpt,
  sessionsById,
  shown,
  type KillLine,
} from "../slices";
import { titleIn } from "../titles";
import { line, type Line, type Subject, type Transformer } from "../transformer";
import prompt from "./sessions.md?raw";

interface Slice {
  session: number;
  /** The title that the GM gave it in the note's name or first heading. */
  given_title?: string;
  previously: string[];
  record: string[];
  kills: KillLine[];
  cast: ReturnType<typeof castOf>;
}

function givenTitle(session: SessionView): Line | undefined {
  const { name } = session.page;
  const [first] = sentencesIn(session);
  const heading = first?.kind === "heading" ? first.text : "";
  const isOwnHeading = new RegExp(`^\\D*0*${session.number}\\b`).test(heading) && !/^\P{L}*\d/u.test(heading);
  return line(titleIn(name), SOURCE.name(name)) ?? (isOwnHeading ? line(titleIn(heading), heading) : undefined);
}

/** A long one is cut at a conjunction. */
function firstClause(text: string): string {
  const clause = text.replace(/[.,;:].*/, "");
  return clause.length > 48 ? clause.replace(/^((?:\S+ ){3,}?\S+) (?:and|but|while|when) .*/, "$1") : clause;
}

/** The places and people that a session might be named for, with those that it brings in first. */
function namesakes({ page, cast, record }: SessionView): Page[] {
  const isNew = ({ appearances }: Page): number => Number(appearances[0] === page.id);
  const position = ({ id, name }: Page): number => record.markdown.split(id)[0]?.split(name)[0]?.length ?? 0;
  const inOrder = [...cast].sort((a, b) => position(a) - position(b));
  const byKind = ["location", "npc", "faction", "item"].flatMap((type) => inOrder.filter((each) => isA(each, type)));
  return byKind.sort((a, b) => isNew(b) - isNew(a)).slice(0, 6);
}

/** The GM's own, else the words in which the session names a place or a person, else a name, else its opening words. */
function plainTitle(session: SessionView, taken: Set<unknown>): Line | undefined {
  const [story, pages] = [storyOf(session), namesakes(session)];
  const candidates = [
    ...pages.map((page) => headline(story, page.name, isA(page, "location"))),
    ...pages.map(({ name }) => line(name, SOURCE.appears(name, session.number))),
  ];
  const opening = story[0]?.text ?? "";
  return (
    givenTitle(session) ??
    candidates.find((title) => title && !taken.has(title.value)) ??
    line(clipped(firstClause(opening), 48) || clipped(opening, 48), opening)
  );
}

/** No two sessions take the same title from a place or a person. */
export const plainTitles = memo((view: PlayerView) => {
  const titles = new Map<Page | undefined, Line | undefined>();
  const taken = new Set<unknown>();
  for (const session of view.sessions) {
    titles.set(session.page, plainTitle(session, taken));
    taken.add(titles.get(session.page)?.value);
  }
  return titles;
});

function subjectOf(view: PlayerView, session: SessionView, previous: SessionView | undefined): Subject<Slice> {
  const { record, sources } = recordExcerpt(session);
  const ending = previous ? storyOf(previous).slice(-3) : [];
  const slain = killsIn(view).get(session.number) ?? [];
  const kills = killLines(view, slain);
  const title = givenTitle(session);
  return {
    page: session.page,
    slice: {
      session: session.number,
      given_title: title?.value as string | undefined,
      previously: ending.map(shown),
      record,
      kills,
      cast: castOf(session),
    },
    inputs: [record, kills],
    sources: [
      ...sources,
      ...ending.map(wholeText),
      ...(title?.from ?? []),
      ...slain.map((kill) => killSource(view, kill)),
    ],
    cast: session.cast,
    fixed: { title: title?.value },
  };
}

export function summarySentences(session: SessionView): Sentence[] {
  const own = ownSummary(session);
  return own.length > 0 ? own : extract(session, storyOf(session).length > 30 ? 4 : 3);
}

/** The lines of the GM's own outline need their labels: "Climax: The fight in the temple." */
function plainSummary(session: SessionView): Line | undefined {
  const chosen = summarySentences(session);
  const isOutline = ownSummary(session).length > 0 && new Set(chosen.map(({ label }) => label)).size > 1;
  const texts = chosen.map((sentence, index) => {
    const opens = isOutline && sentence.label && sentence.label !== chosen[index - 1]?.label;
    return (opens ? `${sentence.label}: ` : "") + quoted(sentence);
  });
  return line(texts.join(" "), ...chosen.map(wholeText));
}

export const sessions: Transformer<Slice> = {
  name: "sessions",
  prompt,
  fields: {
    title: { longest: 70, headline: true },
    summary: { longest: 1100 },
    beats: { longest: 160, mostItems: 3, optional: true },
  },
  verified: "summary",
  *subjects(view) {
    for (const [index, session] of view.sessions.entries())
      if (hasRecord(session)) yield subjectOf(view, session, view.sessions[index - 1]);
  },
  plain({ page }, view) {
    const session = sessionsById(view).get((page as Page).id) as SessionView;
    return { title: plainTitles(view).get(page), summary: plainSummary(session) };
  },
};
