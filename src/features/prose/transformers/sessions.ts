import type { PlayerView, SessionView } from "../../../audience/player-view";
import { killSource, killsIn } from "../../../audience/prose/lookups";
import { givenTitle } from "../../../audience/prose/plain/sessions";
import { hasRecord, wholeText } from "../../../audience/prose/sentences";
import { storyOf } from "../../../audience/prose/story";
import { castOf, sessionName, recordExcerpt, killLines, sentenceToSend, type KillLine } from "../slices";
import type { Subject, Transformer } from "../transformer";
import prompt from "./sessions.md?raw";

interface Slice {
  session: number | string;
  /** The title that the GM gave it in the note's name or first heading. */
  given_title?: string;
  previously: string[];
  record: string[];
  kills: KillLine[];
  cast: ReturnType<typeof castOf>;
}

function subjectOf(view: PlayerView, session: SessionView, previous: SessionView | undefined): Subject<Slice> {
  const { record, sources } = recordExcerpt(session);
  const ending = previous ? storyOf(previous).slice(-3) : [];
  const slain = killsIn(view).get(session.number) ?? [];
  const kills = killLines(view, slain);
  const title = givenTitle(session);
  return {
    page: session.page,
    slice: {
      session: sessionName(session),
      given_title: title?.value,
      previously: ending.map(sentenceToSend),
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

export const sessions: Transformer<Slice> = {
  name: "sessions",
  prompt,
  fields: {
    title: { longest: 70, headline: true },
    summary: { longest: 1100, cited: true },
    beats: { longest: 160, mostItems: 3, optional: true, cited: true },
  },
  citable: ({ previously, record, kills }) => ({ lines: [...previously, ...record].map((text) => ({ text })), kills }),
  verified: "summary",
  *subjects(view) {
    for (const [index, session] of view.sessions.entries())
      if (hasRecord(session)) yield subjectOf(view, session, view.sessions[index - 1]);
    for (const session of view.sideSessions) if (hasRecord(session)) yield subjectOf(view, session, undefined);
  },
};
